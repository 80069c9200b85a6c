import { sortBy } from 'es-toolkit';
import { computed, type ComputedRef } from 'vue';
import { useTaskList } from '@/features/tasks/tasks/index.ts';
import type { TaskFilter, TaskSummaryFragment } from '@/shared/generated/graphql.ts';

interface TaskSearch {
  list: ReturnType<typeof useTaskList>;
  /** Last changed first, but for a task that is named by its identifier. */
  found: ComputedRef<TaskSummaryFragment[] | undefined>;
}

/** Searches all that the person may see. */
export function useTaskSearch(filterOf: () => TaskFilter): TaskSearch {
  const search = computed(() => filterOf().search?.trim() ?? '');
  const list = useTaskList(
    () => ({
      filter: { ...filterOf(), search: search.value },
      orderBy: { field: 'UPDATED_AT', direction: 'DESC' },
    }),
    () => search.value !== '',
  );
  const found = computed(() =>
    search.value
      ? list.tasks && sortBy(list.tasks, [(task) => task.identifier !== search.value.toUpperCase()])
      : [],
  );
  return { list, found };
}
