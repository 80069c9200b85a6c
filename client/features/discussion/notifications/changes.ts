import { createEventHook } from '@vueuse/core';
import { cache } from '@/shared/api/apollo.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  type InboxEntryFragment,
  MarkAllNotificationsReadDocument,
  MarkNotificationDocument,
  UnreadCountDocument,
} from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';

/** The server says that the list may have changed. */
export const inboxChanged = createEventHook();

export function showUnreadCount(count: (shown: number) => number): void {
  cache.updateQuery({ query: UnreadCountDocument }, (known) => ({
    notifications: {
      __typename: 'NotificationConnection' as const,
      totalCount: Math.max(0, count(known?.notifications.totalCount ?? 0)),
    },
  }));
}

function showAs(read: boolean, { id }: InboxEntryFragment): void {
  cache.modify({
    id: `Notification:${id}`,
    fields: { readAt: () => (read ? new Date().toISOString() : null) },
  });
}

export function mark(entry: InboxEntryFragment, read: boolean): void {
  if (read === (entry.readAt !== null)) return;
  const count = (): void => showUnreadCount((shown) => shown + (read ? -1 : 1));
  function optimistic(): void {
    showAs(read, entry);
    count();
  }
  change(MarkNotificationDocument, { id: entry.id, read }, { optimistic, update: count }).catch(
    reportUnsaved,
  );
}

export function markAllRead(shown: readonly InboxEntryFragment[]): void {
  function clear(): void {
    for (const entry of shown) showAs(true, entry);
    showUnreadCount(() => 0);
  }
  change(MarkAllNotificationsReadDocument, {}, { optimistic: clear, update: clear }).catch(reportUnsaved);
}
