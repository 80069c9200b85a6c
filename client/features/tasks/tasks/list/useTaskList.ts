import { useQuery } from '@vue/apollo-composable';
import { clamp } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { MAX_PAGE_SIZE } from '#common/limits';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refreshLater, staleCounts, staleLists } from '@/shared/api/staleness.ts';
import {
  type TaskFilter,
  type TaskOrder,
  TasksDocument,
  type TaskSummaryFragment,
} from '@/shared/generated/graphql.ts';

const PAGE_SIZE = 100;

export interface TaskList {
  /** Undefined until the first page is there. */
  tasks: TaskSummaryFragment[] | undefined;
  hasMore: boolean;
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

  // The last list stays on show while the next one loads, so that typing a search does not flicker.
  const tasks = computed<TaskList['tasks']>(
    (last) => query.result.value?.tasks.nodes ?? (query.error.value ? undefined : last),
  );

  const hasMore = computed(() => query.result.value?.tasks.pageInfo.hasNextPage ?? false);
  const loadMore = nextPageOf(query, (data) => data.tasks.pageInfo);
  const list = reactive({ tasks, hasMore, error: query.error, loadMore, retry: query.restart, refresh });
  return list;
}
