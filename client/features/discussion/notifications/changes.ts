import { createEventHook } from '@vueuse/core';
import { noop } from 'es-toolkit';
import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  type InboxEntryFragment,
  MarkAllNotificationsReadDocument,
  MarkNotificationDocument,
  MarkTaskNotificationsReadDocument,
  type NotificationStateFragment as State,
  NotificationStateFragmentDoc,
  UnreadCountDocument,
  UpdateNotificationDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change, Refusal } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import type { Step } from '@/shared/undo/steps.ts';
import { useUndo } from '@/shared/undo/useUndo.ts';
import { formatSnooze } from './snoozeTimes.ts';
import { isInInbox, isUnread } from './state.ts';
import { unreadOf } from './unreadEntries.ts';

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

/** Edits an entry, and keeps the count in step. */
function show(id: string, edit: (state: State) => Partial<State>): void {
  const place = { id: `Notification:${id}`, fragment: NotificationStateFragmentDoc };
  const before = cache.readFragment(place);
  if (!before) return;
  const after = { ...before, ...edit(before) };
  cache.writeFragment({ ...place, data: after });
  const change = Number(isUnread(after)) - Number(isUnread(before));
  if (change !== 0) showUnreadCount((shown) => shown + change);
}

const showAs = (read: boolean, id: string): void =>
  show(id, ({ readAt }) => ({ readAt: read ? (readAt ?? new Date().toISOString()) : null }));

const marking = changeKind({
  name: 'notification.mark',
  operation: MarkNotificationDocument,
  variables: ({ detail }: Change<{ id: string; read: boolean }>) => detail,
  show: ({ detail }) => showAs(detail.read, detail.id),
  needsSubject: false,
});

const markingTask = changeKind({
  name: 'notification.markTask',
  operation: MarkTaskNotificationsReadDocument,
  variables: ({ detail: { id, upTo } }: Change<{ id: string; upTo?: string; entryIds: string[] }>) => ({
    id,
    upTo,
  }),
  show: ({ detail }) => detail.entryIds.forEach((id) => showAs(true, id)),
  needsSubject: false,
});

/** Where an entry is: in the inbox, snoozed or dismissed. */
interface Place {
  snoozedUntil: string | null;
  dismissed: boolean;
}

type Placing = Change<{ id: string; input: Place & { read?: false } }>;

const placing = changeKind({
  name: 'notification.place',
  operation: UpdateNotificationDocument,
  variables: ({ detail }: Placing) => detail,
  show: ({ detail: { id, input }, madeAt }) =>
    show(id, () => ({ snoozedUntil: input.snoozedUntil, dismissedAt: input.dismissed ? madeAt : null })),
  // The reply has said where it is.
  settle: noop,
  needsSubject: false,
  remedies: () =>
    Promise.resolve({
      // Its time came while the snooze waited to be sent.
      recover: (change: Placing, { fields }: Refusal) =>
        Object.values(fields).includes('cannot be in the past')
          ? [{ ...change, detail: { ...change.detail, input: { ...IN_INBOX, read: false } } }]
          : undefined,
    }),
});

const IN_INBOX: Place = { snoozedUntil: null, dismissed: false };

export const kinds = [marking, markingTask, placing];

/** Sends nothing for a task that has none unread. */
export function markTaskRead({ id, identifier }: { id: string; identifier: string }): void {
  const { entries, mayHaveMore } = unreadOf(id);
  if (entries.length === 0 && !mayHaveMore) return;
  // The newest come first. One that arrives while this waits stays unread.
  const detail = { id, upTo: entries[0]?.createdAt, entryIds: entries.map((entry) => entry.id) };
  const label = t('inbox.markedTaskRead', { name: identifier });
  void enqueue(markingTask, () => ({ detail, label, taskIds: [] }));
}

/** The server keeps no history of an inbox, so an undo is the move back. */
async function place({ id, snoozedUntil }: InboxEntryFragment, to: Place, label: string): Promise<void> {
  const move = async (input: Place, back: Place): Promise<Step> => {
    await enqueue(placing, () => ({ detail: { id, input }, label, taskIds: [] }));
    return { takeBack: () => move(back, input) };
  };
  useUndo().remember(await move(to, { ...IN_INBOX, snoozedUntil }), label);
}

export const dismiss = (entry: InboxEntryFragment): Promise<void> =>
  place(entry, { ...IN_INBOX, dismissed: true }, t('inbox.dismissed', { name: entry.task.identifier }));

export const snooze = (entry: InboxEntryFragment, snoozedUntil: string): Promise<void> =>
  place(entry, { ...IN_INBOX, snoozedUntil }, t('inbox.snoozedUntil', { time: formatSnooze(snoozedUntil) }));

export const wake = (entry: InboxEntryFragment): Promise<void> =>
  place(entry, IN_INBOX, t('inbox.woken', { name: entry.task.identifier }));

export function mark({ id, readAt, task }: InboxEntryFragment, read: boolean): void {
  if (read === (readAt !== null)) return;
  const label = t(read ? 'inbox.markedRead' : 'inbox.markedUnread', { name: task.identifier });
  void enqueue(marking, () => ({ detail: { id, read }, label, taskIds: [] }));
}

/** Needs the server, or it would also mark what arrives while it waits. */
export function markAllRead(shown: readonly InboxEntryFragment[]): void {
  function clear(): void {
    for (const { id } of shown.filter(isInInbox)) showAs(true, id);
    showUnreadCount(() => 0);
  }
  change(MarkAllNotificationsReadDocument, {}, { optimistic: clear, update: clear }).catch(reportUnsaved);
}
