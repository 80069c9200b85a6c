import { clamp } from 'es-toolkit';
import { computed, reactive, watch } from 'vue';
import { MAX_PAGE_SIZE } from '#common/limits';
import { isOffline } from '@/shared/api/connection.ts';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refreshLater, staleCounts, staleLists } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  type TaskFilter,
  type TaskOrder,
  TasksDocument,
  type TaskSummaryFragment,
} from '@/shared/generated/graphql.ts';
import { heldTasks, passing } from '../cache/held.ts';

const PAGE_SIZE = 100;

export interface TaskList {
  /** Those that the device holds, until the first page is there. Undefined if it holds none. */
  tasks: TaskSummaryFragment[] | undefined;
  hasMore: boolean;
  /** The server has said that there are no more than these. */
  isWhole: boolean;
  error: unknown;
  loadMore: () => Promise<void>;
  retry: () => void;
  /** Reads again as many tasks as are loaded, so that the place in a long list is kept. */
  refresh: () => void;
}

export function useTaskList(
  variables: () => { filter: TaskFilter; orderBy: TaskOrder; first?: number },
  enabled = (): boolean => true,
): TaskList {
  const query = useQuery(TasksDocument, variables, reactive({ enabled: computed(enabled) }));

  function refresh(): void {
    const first = clamp(
      query.result.value?.tasks.nodes.length ?? 0,
      variables().first ?? PAGE_SIZE,
      MAX_PAGE_SIZE,
    );
    query.query.value?.fetchMore({ variables: { first } }).catch(refreshLater);
  }
  staleLists.on(refresh);
  staleCounts.on(() => {
    if (variables().filter.search) refresh();
  });

  // Without a connection, the device may hold more than the pages that were loaded.
  const loaded = computed(() => (isOffline.value ? undefined : query.result.value?.tasks));
  const tasks = computed<TaskList['tasks']>((last) => {
    if (loaded.value) return loaded.value.nodes;
    if (!enabled()) return last;
    const { filter, orderBy, first = PAGE_SIZE } = variables();
    if (isOffline.value) return heldTasks(passing(filter), orderBy);
    const held = heldTasks(passing(filter), orderBy, first);
    if (held.length > 0) return held;
    // The last list stays on show while the next one loads, so that typing a search does not flicker.
    return query.error.value ? undefined : last;
  });

  const hasMore = computed(() => loaded.value?.pageInfo.hasNextPage ?? false);
  const loadMore = nextPageOf(query, (data) => data.tasks.pageInfo);
  // All that were loaded may leave the list, and then nothing is left to scroll.
  watch(
    () => hasMore.value && tasks.value?.length === 0,
    (isDrained) => isDrained && loadMore(),
  );
  const isWhole = computed(() => enabled() && loaded.value?.pageInfo.hasNextPage === false);
  return reactive({ tasks, hasMore, isWhole, error: query.error, loadMore, retry: query.restart, refresh });
}
