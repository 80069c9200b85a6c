import { createEventHook } from '@vueuse/core';
import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  type InboxEntryFragment,
  MarkAllNotificationsReadDocument,
  MarkNotificationDocument,
  UnreadCountDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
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

/** Returns whether that is news. */
function showAs(read: boolean, { id }: { id: string }): boolean {
  return cache.modify({
    id: `Notification:${id}`,
    fields: { readAt: (at: string | null) => (read ? (at ?? new Date().toISOString()) : null) },
  });
}

const marking = changeKind({
  name: 'notification.mark',
  operation: MarkNotificationDocument,
  variables: ({ detail }: Change<{ id: string; read: boolean }>) => detail,
  show({ detail }) {
    if (showAs(detail.read, detail)) showUnreadCount((shown) => shown + (detail.read ? -1 : 1));
  },
  needsSubject: false,
});

export const kinds = [marking];

export function mark({ id, readAt, task }: InboxEntryFragment, read: boolean): void {
  if (read === (readAt !== null)) return;
  const label = t(read ? 'inbox.markedRead' : 'inbox.markedUnread', { name: task.identifier });
  void enqueue(marking, () => ({ detail: { id, read }, label, taskIds: [] }));
}

/** Needs the server, or it would also mark what arrives while it waits. */
export function markAllRead(shown: readonly InboxEntryFragment[]): void {
  function clear(): void {
    for (const entry of shown) showAs(true, entry);
    showUnreadCount(() => 0);
  }
  change(MarkAllNotificationsReadDocument, {}, { optimistic: clear, update: clear }).catch(reportUnsaved);
}
