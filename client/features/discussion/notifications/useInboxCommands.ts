import { AlarmClock, CheckCheck, MailOpen, X } from '@lucide/vue';
import { type Command, useCommands } from '@/shared/commands.ts';
import type { InboxEntryFragment as Entry } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { markAllRead } from './changes.ts';
import { actionsOn } from './entryActions.ts';
import { currentEntryId, focusNeighbour } from './focus.ts';

export function useInboxCommands(entries: () => readonly Entry[], askForTime: (entry: Entry) => void): void {
  const current = (): Entry | undefined => {
    const id = currentEntryId();
    return entries().find((entry) => entry.id === id);
  };
  const onCurrent = (name: keyof ReturnType<typeof actionsOn>): Pick<Command, 'enabled' | 'run'> => ({
    enabled: () => current() !== undefined,
    run() {
      const entry = current();
      if (entry) actionsOn(entry, askForTime)[name].run();
    },
  });

  useCommands(() => [
    { label: t('inbox.next'), keys: ['j', 'arrowdown'], keysOnly: true, run: () => focusNeighbour(1) },
    { label: t('inbox.previous'), keys: ['k', 'arrowup'], keysOnly: true, run: () => focusNeighbour(-1) },
    { label: t('inbox.toggle'), icon: MailOpen, keys: ['u'], ...onCurrent('mark') },
    {
      label: t(entries()[0]?.snoozedUntil ? 'inbox.wake' : 'inbox.snooze'),
      icon: AlarmClock,
      keys: ['h'],
      ...onCurrent('snooze'),
    },
    { label: t('inbox.dismiss'), icon: X, keys: ['x'], ...onCurrent('dismiss') },
    { label: t('inbox.markAllRead'), icon: CheckCheck, keys: ['shift+u'], run: () => markAllRead(entries()) },
  ]);
}
