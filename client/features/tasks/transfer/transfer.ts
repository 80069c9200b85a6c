import { settleTasks } from '@/features/tasks/tasks/index.ts';
import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import { refetchEverything } from '@/shared/api/staleness.ts';
import {
  type ProjectNameFragment,
  ProjectNameFragmentDoc,
  TransferTasksDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

export const cachedProject = (id: string): ProjectNameFragment | null =>
  cache.readFragment({ id: `Project:${id}`, fragment: ProjectNameFragmentDoc });

export async function transferTasks(ids: string[], project: ProjectNameFragment): Promise<void> {
  const data = await change(
    TransferTasksDocument,
    { ids, projectId: project.id },
    { update: (reply) => settleTasks(undefined, reply) },
  );
  // The reply does not have the subtasks that went along.
  refetchEverything();
  const identifier = data.taskTransferMany.tasks[0]?.identifier;
  await undoable(
    t('transfer.done', { project: project.name, identifier }, ids.length),
    Promise.resolve(data),
  );
}
