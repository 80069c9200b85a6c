import { orderBy, uniqBy } from 'es-toolkit';
import { computed, reactive, toRefs } from 'vue';
import { nextPageOf, refreshPages } from '@/shared/api/paging.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { InboxDocument, type InboxEntryFragment as Entry } from '@/shared/generated/graphql.ts';
import { inboxChanged } from './changes.ts';
import { isInInbox } from './state.ts';

const PAGE_SIZE = 50;

interface EntryList {
  /** Undefined until the first page is there. */
  entries: Entry[] | undefined;
  error: unknown;
  loadMore: () => Promise<void>;
  retry: () => void;
}

function usePages(variables: () => { unread: boolean | null; snoozed: boolean | null }): EntryList {
  const query = useQuery(InboxDocument, () => ({ ...variables(), first: PAGE_SIZE }));
  const entries = computed(() => query.result.value?.notifications.nodes);
  inboxChanged.on(() => refreshPages(query, Math.max(entries.value?.length ?? 0, PAGE_SIZE)));
  const loadMore = nextPageOf(query, (data) => data.notifications.pageInfo);
  return reactive({ entries, error: query.error, loadMore, retry: query.restart });
}

/** An entry that is snoozed or woken changes lists at once, before the server has answered. */
export function useInbox(isOnlyUnread: () => boolean): Record<'inbox' | 'snoozed', EntryList> {
  const inbox = usePages(() => ({ unread: isOnlyUnread() || null, snoozed: null }));
  const snoozed = usePages(() => ({ unread: null, snoozed: true }));
  const both = computed(() => uniqBy([...(inbox.entries ?? []), ...(snoozed.entries ?? [])], ({ id }) => id));

  function sorted(pages: EntryList, belongs: (entry: Entry) => boolean): EntryList {
    const entries = computed(() => {
      const found = orderBy(both.value.filter(belongs), ['createdAt', 'id'], ['desc']);
      return pages.entries || found.length > 0 ? found : undefined;
    });
    return reactive({ ...toRefs(pages), entries });
  }
  return {
    inbox: sorted(inbox, isInInbox),
    snoozed: sorted(snoozed, ({ snoozedUntil }) => snoozedUntil !== null),
  };
}
