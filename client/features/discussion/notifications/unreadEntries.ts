import { noop } from 'es-toolkit';
import { shallowRef } from 'vue';
import { apollo } from '@/shared/api/apollo.ts';
import { cache } from '@/shared/api/cache.ts';
import { UnreadEntriesDocument, type UnreadEntriesQuery } from '@/shared/generated/graphql.ts';
import { isUnread } from './state.ts';

type Page = UnreadEntriesQuery['unreadEntries'];

/** Whether the cache's unread entries are those that the server last counted. */
export const areUnreadKnown = shallowRef(false);
let lastRefresh = 0;

export async function refreshUnread(count: number): Promise<void> {
  const refresh = ++lastRefresh;
  areUnreadKnown.value = false;
  if (count > 0)
    await apollo.query({ query: UnreadEntriesDocument, fetchPolicy: 'network-only' }).catch(noop);
  else {
    const pageInfo = { __typename: 'PageInfo', hasNextPage: false } as const;
    const unreadEntries: Page = { __typename: 'NotificationConnection', nodes: [], pageInfo };
    cache.writeQuery({ query: UnreadEntriesDocument, data: { unreadEntries } });
  }
  if (refresh === lastRefresh) areUnreadKnown.value = true;
}

/** As the person sees them. With `mayHaveMore`, there are too many unread to know them all. */
export function unreadOf(taskId: string): { entries: Page['nodes']; mayHaveMore: boolean } {
  const page = cache.readQuery({ query: UnreadEntriesDocument }, true)?.unreadEntries;
  return {
    entries: (page?.nodes ?? []).filter((entry) => entry.taskId === taskId && isUnread(entry)),
    mayHaveMore: page?.pageInfo.hasNextPage ?? false,
  };
}
