import { CheckCheck, MailOpen } from '@lucide/vue';
import { useCommands } from '@/shared/commands.ts';
import type { InboxEntryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { mark, markAllRead } from './changes.ts';

const links = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-notification]')];

/** That of the row with the focus, or else of the one that is open. */
const currentLink = (): HTMLElement | undefined =>
  links().find((link) => link.closest('li')?.contains(document.activeElement)) ??
  links().find(({ ariaCurrent }) => ariaCurrent === 'true');

function focusNeighbour(step: 1 | -1): void {
  const [all, current] = [links(), currentLink()];
  all[current ? all.indexOf(current) + step : 0]?.focus();
}

export function useInboxCommands(entries: () => readonly InboxEntryFragment[]): void {
  const current = (): InboxEntryFragment | undefined => {
    const id = currentLink()?.dataset.notification;
    return entries().find((entry) => entry.id === id);
  };

  function toggle(): void {
    const entry = current();
    if (entry) mark(entry, !entry.readAt);
  }

  useCommands(() => [
    { label: t('inbox.next'), keys: ['j', 'arrowdown'], keysOnly: true, run: () => focusNeighbour(1) },
    { label: t('inbox.previous'), keys: ['k', 'arrowup'], keysOnly: true, run: () => focusNeighbour(-1) },
    {
      label: t('inbox.toggle'),
      icon: MailOpen,
      keys: ['u'],
      enabled: () => current() !== undefined,
      run: toggle,
    },
    { label: t('inbox.markAllRead'), icon: CheckCheck, keys: ['shift+u'], run: () => markAllRead(entries()) },
  ]);
}
