import { computed, type ComputedRef } from 'vue';
import { cache, cacheVersion } from '@/shared/api/cache.ts';
import { ProjectsDocument } from '@/shared/generated/graphql.ts';

/** False only once it is known that the person may add tasks to no project. */
export const useMayAddTasks = (): ComputedRef<boolean> =>
  computed(() => {
    const known =
      (cacheVersion.value, cache.readQuery({ query: ProjectsDocument, variables: { search: '' } }));
    if (!known) return true;
    const { nodes, pageInfo } = known.projects;
    return pageInfo.hasNextPage || nodes.some(({ permissions }) => permissions.contribute);
  });
