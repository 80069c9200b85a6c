import { useQuery } from '@vue/apollo-composable';
import { computed, type ComputedRef } from 'vue';
import { cache } from '@/shared/api/apollo.ts';
import { change, send } from '@/shared/api/mutate.ts';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refetchActive } from '@/shared/api/staleness.ts';
import {
  CreateProjectDocument,
  DeleteProjectDocument,
  type ProjectCreateInput,
  ProjectsDocument,
  type ProjectsQuery,
  type ProjectTextInput,
  type ProjectUpdateInput,
  TransferProjectDocument,
  UpdateProjectDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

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
export const refetchProjects = (): Promise<void> =>
  refetchActive((name) => ['Projects', 'ProjectCards'].includes(name));

export async function createProject(input: ProjectCreateInput): Promise<void> {
  await change(CreateProjectDocument, { input });
  void refetchProjects();
}

export async function editProject(
  id: string,
  input: Omit<ProjectUpdateInput, 'ownerId'>,
  base?: ProjectTextInput,
): Promise<void> {
  const fields = Object.fromEntries(Object.entries(input).map(([name, value]) => [name, () => value]));
  const optimistic = (): unknown =>
    cache.modify({ id: cache.identify({ __typename: 'Project', id }), fields });
  await undoable(t('projects.saved'), change(UpdateProjectDocument, { id, input, base }, { optimistic }));
}

/** The former owner stays, as an admin. */
export async function transferProject(id: string, ownerId: string): Promise<void> {
  await send(TransferProjectDocument, { id, ownerId });
  void refetchProjects();
}

export async function deleteProject({ id, name }: { id: string; name: string }): Promise<void> {
  await undoable(t('projects.deleted', { name }), change(DeleteProjectDocument, { id }));
  await refetchProjects();
}
