import { computed, type ComputedRef } from 'vue';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refetchActive } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { ProjectsDocument, type ProjectsQuery } from '@/shared/generated/graphql.ts';

interface ProjectList {
  page: ComputedRef<ProjectsQuery['projects'] | undefined>;
  loadMore: () => Promise<void>;
}

export function useProjectList(search = (): string => ''): ProjectList {
  const query = useQuery(ProjectsDocument, () => ({ search: search() }), { keepPreviousResult: true });
  return {
    page: computed(() => query.result.value?.projects),
    loadMore: nextPageOf(query, (data) => data.projects.pageInfo),
  };
}

/** Asks again for every list of projects on screen. */
export const refetchProjects = (): Promise<void> =>
  refetchActive((name) => ['Projects', 'ProjectCards', 'ArchivedProjectCount'].includes(name));
