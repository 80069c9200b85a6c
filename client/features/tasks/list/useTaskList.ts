import { useQuery } from '@vue/apollo-composable';
import { computed, reactive } from 'vue';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import {
  type TaskFilter,
  type TaskOrder,
  TasksDocument,
  type TaskSummaryFragment,
} from '@/shared/generated/graphql.ts';

export interface TaskList {
  /** Undefined until the first page is there. */
  tasks: TaskSummaryFragment[] | undefined;
  hasMore: boolean;
  error: unknown;
  loadMore: () => Promise<void>;
  retry: () => void;
}

export function useTaskList(variables: () => { filter: TaskFilter; orderBy: TaskOrder }): TaskList {
  const query = useQuery(TasksDocument, variables);
  refetchWhenStale(query, () => Boolean(variables().filter.search));

  // The last list stays on show while the next one loads, so that typing a search does not flicker.
  const tasks = computed<TaskList['tasks']>(
    (last) => query.result.value?.tasks.nodes ?? (query.error.value ? undefined : last),
  );

  return reactive({
    tasks,
    hasMore: computed(() => query.result.value?.tasks.pageInfo.hasNextPage ?? false),
    error: query.error,
    loadMore: nextPageOf(query, (data) => data.tasks.pageInfo),
    retry: query.restart,
  });
}
