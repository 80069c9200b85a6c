import { refetchProjects } from '@/features/projects/projects/index.ts';
import { nameOf, settleTasks } from '@/features/tasks/tasks/index.ts';
import { change } from '@/shared/api/mutate.ts';
import { staleLists } from '@/shared/api/staleness.ts';
import {
  DuplicateProjectDocument,
  DuplicateTasksDocument,
  type ProjectDuplicateInput,
  type TaskSummaryFragment,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

/** Returns the ids of the copies. */
export async function duplicateTasks(tasks: TaskSummaryFragment[], withSubtasks: boolean): Promise<string[]> {
  const sent = change(
    DuplicateTasksDocument,
    { ids: tasks.map(({ id }) => id), withSubtasks },
    { update: (data) => settleTasks(undefined, data) },
  );
  const words = { name: nameOf(tasks[0] ?? null), count: tasks.length };
  await undoable(t('duplicates.tasksDone', words, tasks.length), sent);
  // The reply does not have the subtasks.
  if (withSubtasks) staleLists.mark();
  return (await sent).taskDuplicateMany.tasks.map(({ id }) => id);
}

/** Returns the id of the copy. */
export async function duplicateProject(id: string, input: ProjectDuplicateInput): Promise<string> {
  const data = await change(DuplicateProjectDocument, { id, input });
  const { project } = data.projectDuplicate;
  // Only now, as a large project takes its time.
  void undoable(t('duplicates.projectDone', { name: project.name }), Promise.resolve(data));
  void refetchProjects();
  return project.id;
}
