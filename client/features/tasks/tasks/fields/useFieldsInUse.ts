import { createSharedComposable } from '@vueuse/core';
import { useRoute } from 'vue-router';
import { refreshLater, staleCounts } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { TaskCountDocument } from '@/shared/generated/graphql.ts';
import { partsOf } from './parts.ts';
import type { FieldName } from './taskFields.ts';

/** Tells whether a field has earned its place in the menus of the open project. Outside a project, none with `usedIf` has. */
export const useFieldsInUse = createSharedComposable((): ((name: FieldName) => boolean) => {
  const route = useRoute();
  const projectId = (): string | undefined => route.params.projectId as string | undefined;
  const isUsed = new Map(
    partsOf('usedIf').map(([name, filter]) => {
      const { result, query } = useQuery(
        TaskCountDocument,
        () => ({ filter: { ...filter, projectId: projectId() } }),
        () => ({ enabled: Boolean(projectId()) }),
      );
      const hasTasks = (): boolean => Boolean(projectId() && result.value?.tasks.totalCount);
      staleCounts.on(() => hasTasks() || query.value?.refetch().catch(refreshLater));
      return [name, hasTasks];
    }),
  );
  return (name) => isUsed.get(name)?.() ?? true;
});
