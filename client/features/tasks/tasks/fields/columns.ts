import { noop } from 'es-toolkit';
import { computed, type ComputedRef, watch } from 'vue';
import { apollo } from '@/shared/api/apollo.ts';
import { cache, cacheVersion } from '@/shared/api/cache.ts';
import {
  ColumnsDocument,
  type ProjectColumnsFragment,
  ProjectColumnsFragmentDoc,
  type TaskSummaryFragment as Task,
} from '@/shared/generated/graphql.ts';

export type Column = ProjectColumnsFragment['columns'][number];

const NONE: Column[] = [];
const loading = new Set<string>();

/** As far as the cache has them. */
export const columnsOf = (projectId: string): Column[] =>
  cache.readFragment({ id: `Project:${projectId}`, fragment: ProjectColumnsFragmentDoc })?.columns ?? NONE;

/** Light enough for each row of a list. It asks the server only if the cache has none, or lacks the `needed` one. */
export function useColumns(
  projectId: () => string | undefined,
  needed = (): string => '',
): ComputedRef<Column[]> {
  const columns = computed(() => (cacheVersion.value, columnsOf(projectId() ?? '')));
  watch(
    () => !columns.value.some(({ id }) => !needed() || id === needed()) && projectId(),
    (id) => {
      if (!id || loading.has(id)) return;
      loading.add(id);
      void apollo
        .query({ query: ColumnsDocument, variables: { id }, fetchPolicy: 'network-only' })
        .catch(noop)
        .then(() => loading.delete(id));
    },
    { immediate: true },
  );
  return columns;
}

export function useColumnOf(
  task: () => Pick<Task, 'projectId' | 'columnId'>,
): ComputedRef<Column | undefined> {
  const columns = useColumns(
    () => task().projectId,
    () => task().columnId,
  );
  return computed(() => columns.value.find(({ id }) => id === task().columnId));
}
