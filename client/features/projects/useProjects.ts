import { useQuery } from '@vue/apollo-composable';
import { noop } from 'es-toolkit';
import { computed, type ComputedRef } from 'vue';
import { apollo, cache } from '@/shared/api/apollo.ts';
import { change } from '@/shared/api/mutate.ts';
import { nextPageOf } from '@/shared/api/paging.ts';
import {
  CreateProjectDocument,
  DeleteProjectDocument,
  type ProjectCreateInput,
  ProjectsDocument,
  type ProjectsQuery,
  type ProjectUpdateInput,
  UpdateProjectDocument,
} from '@/shared/generated/graphql.ts';

export const projectPath = (id: string): string => `/project/${id}`;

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
export async function refetchProjects(): Promise<void> {
  const onQueryUpdated = (query: { queryName?: string }): boolean =>
    ['Projects', 'ProjectCards'].includes(query.queryName ?? '');
  await apollo.refetchQueries({ include: 'active', onQueryUpdated }).catch(noop);
}

export async function createProject(input: ProjectCreateInput): Promise<void> {
  await change(CreateProjectDocument, { input });
  void refetchProjects();
}

export async function editProject(
  id: string,
  input: Pick<ProjectUpdateInput, 'name' | 'description'>,
): Promise<void> {
  const fields = Object.fromEntries(Object.entries(input).map(([name, value]) => [name, () => value]));
  const optimistic = (): unknown =>
    cache.modify({ id: cache.identify({ __typename: 'Project', id }), fields });
  await change(UpdateProjectDocument, { id, input }, { optimistic });
}

/** Returns whether the person can still see the project. */
export async function transferProject(id: string, ownerId: string): Promise<boolean> {
  const { projectUpdate } = await change(UpdateProjectDocument, { id, input: { ownerId } });
  void refetchProjects();
  return projectUpdate.project.permissions.contribute;
}

export async function deleteProject(id: string): Promise<void> {
  await change(DeleteProjectDocument, { id });
  await refetchProjects();
}
