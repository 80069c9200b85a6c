import { computed, type ComputedRef } from 'vue';
import { readTask } from '@/features/tasks/tasks/index.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { useDraft } from '@/shared/drafts.ts';
import { RecentTasksDocument, type TaskSummaryFragment } from '@/shared/generated/graphql.ts';

/** More than the palette shows, as some may be gone. */
const MAX_KEPT = 12;

/** Only their ids are kept, as a draft is: for each account, until it signs out. */
const recentIds = (): ReturnType<typeof useDraft<string[]>>['draft'] =>
  useDraft<string[]>('recent.tasks').draft;

export function rememberTask(id: string): void {
  const ids = recentIds();
  ids.value = [id, ...(ids.value ?? []).filter((each) => each !== id)].slice(0, MAX_KEPT);
}

/** The tasks last opened that the person may still see. Until the server has said which, those that the device holds. */
export function useRecentTasks(): ComputedRef<TaskSummaryFragment[]> {
  const ids = recentIds().value ?? [];
  const { result } = useQuery(
    RecentTasksDocument,
    { ids },
    { fetchPolicy: 'no-cache', enabled: ids.length > 0 },
  );
  return computed(() =>
    (result.value?.tasksById ?? ids.flatMap((id) => readTask(id, true) ?? [])).filter(
      ({ trashedAt }) => !trashedAt,
    ),
  );
}
