import { sortBy } from 'es-toolkit';
import { computed, type ComputedRef } from 'vue';
import { useTaskList } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';

interface TaskSearch {
  list: ReturnType<typeof useTaskList>;
  /** Last changed first, but for a task that is named by its identifier. */
  found: ComputedRef<TaskSummaryFragment[] | undefined>;
}

/** Searches all that the person may see, archived tasks too. */
export function useTaskSearch(text: () => string): TaskSearch {
  const search = computed(() => text().trim());
  const list = useTaskList(
    () => ({
      filter: { search: search.value, archived: 'INCLUDE' },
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
