import { AlarmClock, AlarmClockOff, Mail, MailOpen, X } from '@lucide/vue';
import type { FunctionalComponent } from 'vue';
import type { InboxEntryFragment as Entry } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { dismiss, mark, wake } from './changes.ts';
import { moveFocusFrom } from './focus.ts';

interface EntryAction {
  label: string;
  icon: FunctionalComponent;
  run: () => unknown;
}

/** For the row's buttons, its menu and the keys alike. */
export function actionsOn(
  entry: Entry,
  askForTime: (entry: Entry) => void,
): Record<'mark' | 'snooze' | 'dismiss', EntryAction> {
  const leaving = (send: (entry: Entry) => Promise<void>) => (): Promise<void> => {
    moveFocusFrom(entry.id);
    return send(entry);
  };
  return {
    mark: entry.readAt
      ? { label: t('inbox.markUnread'), icon: Mail, run: () => mark(entry, false) }
      : { label: t('inbox.markRead'), icon: MailOpen, run: () => mark(entry, true) },
    snooze: entry.snoozedUntil
      ? { label: t('inbox.wake'), icon: AlarmClockOff, run: leaving(wake) }
      : { label: t('inbox.snooze'), icon: AlarmClock, run: () => askForTime(entry) },
    dismiss: { label: t('inbox.dismiss'), icon: X, run: leaving(dismiss) },
  };
}
