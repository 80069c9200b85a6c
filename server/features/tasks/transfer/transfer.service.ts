import { uniq } from 'es-toolkit';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { ensureVersion } from '#platform/edits/version';
import { ensure, found, notFound } from '#platform/errors';
import { isUuid, parse, uuid } from '#platform/validation';
import { loadUser } from '#features/identity/users';
import { loadLabelsById } from '#features/projects/labels';
import { changeInSteps, loadProject, loadStanding, projectIsArchived } from '#features/projects/projects';
import {
  type ChangedTask,
  type ChangedTasks,
  ensureAllStayed,
  followingTasks,
  loadOutline,
  loadTask,
  taskIds,
  type TaskOutline,
  taskPolicy,
} from '#features/tasks/tasks';
import { arrivalOf, isSameColumn, loadCounterparts } from './counterparts.ts';
import { ensureMayTransfer, moveTasks } from './transfer.changes.ts';
import { readWithSubtasks, type Traveller } from './transfer.queries.ts';
import type { TransferPreview } from './transfer.types.ts';

export const transferInput = z.object({ projectId: uuid.describe('The project to move to.') });
export const transferManyInput = taskIds.extend(transferInput.shape);

type Input = z.input<typeof transferManyInput>;

export async function transferTask(
  ctx: Context,
  id: string,
  projectId: string,
  ifVersion?: number | null,
): Promise<ChangedTask> {
  ensure(isUuid(id), notFound);
  const { tasks, changeId } = await transferTasks(ctx, { ids: [id], projectId }, ifVersion);
  return { task: found(tasks[0]), changeId };
}

/** All or none, for someone who may edit tasks in each of the projects. A task that is in the target already stays as it is. */
export function transferTasks(
  outer: Context,
  input: Input,
  ifVersion?: number | null,
): Promise<ChangedTasks> {
  const { ids, projectId } = parse(transferManyInput, input);
  return followingTasks(async () => {
    const seen = await loadChosen(outer, ids);
    const projectIds = projectsOf(seen, projectId);
    return changeInSteps(outer, projectIds, async (steps) => {
      const { ctx } = steps;
      await ensureAllStayed(ctx, seen);
      await ensureMayTransfer(steps, projectIds);
      const chosen = await loadChosen(ctx, ids);
      if (ifVersion != null) ensureVersion(found(await loadTask(ctx, found(ids[0]))), ifVersion);

      const tasks = await readTravellers(ctx, chosen, projectId);
      const counterparts = await loadCounterparts(ctx, tasks, projectId);
      const moves = tasks.map((task) => ({ task, arrival: arrivalOf(task, counterparts) }));
      await moveTasks(steps, moves, projectId);
      return { tasks: (await Promise.all(chosen.map(({ id }) => loadTask(ctx, id)))).map(found) };
    });
  });
}

/** What `transferTasks` would do now. It tells of no task in the trash, though those go along too. */
export async function previewTransfer(ctx: Context, input: Input): Promise<TransferPreview> {
  const { ids, projectId } = parse(transferManyInput, input);
  const chosen = await loadChosen(ctx, ids);
  for (const id of projectsOf(chosen, projectId)) await ensureMayEditIn(ctx, id);

  const all = await readTravellers(ctx, chosen, projectId);
  const counterparts = await loadCounterparts(ctx, all, projectId);
  const tasks = all.filter(({ trashedAt }) => !trashedAt);
  const dropped = (field: 'assigneeId' | 'parentId'): string[] =>
    uniq(tasks.flatMap((task) => (arrivalOf(task, counterparts)[field] ? [] : (task[field] ?? []))));
  const labelIds = uniq(tasks.flatMap((task) => task.labelIds));
  const [droppedLabels, assignees, parents] = await Promise.all([
    loadLabelsById(
      ctx,
      labelIds.filter((id) => !counterparts.labelsById.get(id)),
    ),
    Promise.all(dropped('assigneeId').map((id) => loadUser(ctx, id))),
    Promise.all(dropped('parentId').map((id) => loadTask(ctx, id))),
  ]);

  const taskCount = chosen.filter(({ id }) => counterparts.taskIds.has(id)).length;
  return {
    projectId,
    taskIds: tasks.map(({ id }) => id),
    taskCount,
    subtaskCount: tasks.length - taskCount,
    changedColumns: uniq(tasks.map(({ columnId }) => found(counterparts.columnsById.get(columnId)))).filter(
      ({ from, to }) => !isSameColumn(from, to),
    ),
    droppedLabels,
    droppedAssignees: assignees.map(found),
    parentsLeftBehind: parents.flatMap((parent) => (parent?.trashedAt === null ? parent : [])),
  };
}

async function ensureMayEditIn(ctx: Context, projectId: string): Promise<void> {
  const [project, standing] = await Promise.all([loadProject(ctx, projectId), loadStanding(ctx, projectId)]);
  ensure(taskPolicy.canRead(standing), notFound);
  ensure(taskPolicy.canUpdate(standing));
  ensure(!project?.archivedAt, projectIsArchived);
}

async function loadChosen(ctx: Context, ids: string[]): Promise<TaskOutline[]> {
  const tasks = (await Promise.all(uniq(ids).map((id) => loadOutline(ctx, id)))).map(found);
  ensure(
    tasks.every(({ trashedAt }) => !trashedAt),
    notFound,
  );
  return tasks;
}

const projectsOf = (tasks: TaskOutline[], targetId: string): string[] =>
  uniq([...tasks.map(({ projectId }) => projectId), targetId]);

const readTravellers = (ctx: Context, chosen: TaskOutline[], targetId: string): Promise<Traveller[]> =>
  readWithSubtasks(
    ctx,
    chosen.filter(({ projectId }) => projectId !== targetId).map(({ id }) => id),
  );
