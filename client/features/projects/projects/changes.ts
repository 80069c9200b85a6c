import { cache } from '@/shared/api/cache.ts';
import { change, send } from '@/shared/api/mutate.ts';
import { refetchEverything } from '@/shared/api/staleness.ts';
import {
  ArchiveProjectDocument,
  CreateProjectDocument,
  DeleteProjectDocument,
  type ProjectCreateInput,
  type ProjectTextInput,
  type ProjectUpdateInput,
  TransferProjectDocument,
  UnarchiveProjectDocument,
  UpdateProjectDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';
import { refetchProjects } from './useProjects.ts';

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

export async function setArchived(
  { id, name }: { id: string; name: string },
  isArchived: boolean,
): Promise<void> {
  await (isArchived
    ? undoable(t('projects.archive.done', { name }), change(ArchiveProjectDocument, { id }))
    : undoable(t('projects.archive.undone', { name }), change(UnarchiveProjectDocument, { id })));
  // The permissions of all that is in it have changed.
  refetchEverything();
}

export async function deleteProject({ id, name }: { id: string; name: string }): Promise<void> {
  await undoable(t('projects.deleted', { name }), change(DeleteProjectDocument, { id }));
  await refetchProjects();
}
