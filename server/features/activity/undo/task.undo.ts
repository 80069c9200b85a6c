import { sql } from '#platform/database/sql';
import { ensure } from '#platform/errors';
import { columnOrHeir } from '#features/projects/columns';
import {
  type ProjectChange,
  type Reversal,
  revive,
  sortFields,
  type Undone,
} from '#features/projects/projects';
import {
  editTask,
  ensureMayUpdate,
  ifAssignable,
  loadOutline,
  placedIn,
  readPlaces,
  reclaimPosition,
  takenTask,
  takeTasks,
  type Task,
  taskPolicy,
} from '#features/tasks/tasks';
import { bringBackTask } from '#features/tasks/trash';

/** These go back together or not at all, so that the status always matches the column. */
const PLACE = ['status', 'columnId', 'position', 'completedAt'];

/** Reads at once what undoing these events needs, so that a bulk change costs few statements. Call it first. */
export async function takeTasksOf(change: ProjectChange, events: Undone[]): Promise<void> {
  if (events.length === 0) return;
  await takeTasks(
    change,
    events.map(({ subjectId }) => subjectId),
  );
  const earlier = events.map(({ subjectId, before }) => ({
    task: takenTask(change, subjectId),
    before: revive<Task>(before),
  }));
  const places = earlier.flatMap(({ task, before: { columnId, position } }) =>
    task && (columnId ?? position)
      ? { columnId: columnId ?? task.columnId, position: position ?? task.position }
      : [],
  );
  const parentIds = earlier.flatMap(({ before }) => before.parentId ?? []);
  await Promise.all([readPlaces(change, places), ...parentIds.map((id) => loadOutline(change.ctx, id))]);
}

export const reverseTask: Reversal = async (change, event) => {
  ensureMayUpdate(change);
  const task = takenTask(change, event.subjectId);
  if (!task) return ['existence'];

  if (event.type === 'task.deleted') {
    if (task.trashedAt && event.writtenSince.includes('trashedAt')) return ['existence'];
    await bringBackTask(change, task, await mayDelete(change, task));
    return [];
  }
  if (event.type === 'task.created' || event.type === 'task.restored') return takeAway(change, task, event);
  if (task.trashedAt) return ['existence'];

  const { restore, left } = sortFields(task, event, PLACE);
  if (typeof restore.assigneeId === 'string') {
    restore.assigneeId = await ifAssignable(change, restore.assigneeId);
    if (restore.assigneeId === task.assigneeId) left.push('assigneeId');
  }
  if (typeof restore.parentId === 'string' && (await hasLeft(change, restore.parentId))) {
    delete restore.parentId;
    left.push('parentId');
  }
  const place = await formerPlace(change, task, event);
  editTask(change, event.type, task, { ...restore, ...place });
  return place ? left : [...left, 'columnId'];
};

async function hasLeft({ ctx, project }: ProjectChange, taskId: string): Promise<boolean> {
  const task = await loadOutline(ctx, taskId);
  return task !== undefined && task.projectId !== project.id;
}

/** Not when someone has worked on it since: their edits would go to the trash with it. */
async function takeAway(change: ProjectChange, task: Task, { writtenSince }: Undone): Promise<string[]> {
  if (task.trashedAt) return [];
  if (writtenSince.length > 0) return ['existence'];
  ensure(await mayDelete(change, task));
  editTask(change, 'task.deleted', task, { trashedAt: change.ctx.now });
  return [];
}

/** Whoever completes a repeat makes its next task without becoming the creator, and may take that back all the same. */
async function mayDelete({ ctx, standing }: ProjectChange, task: Task): Promise<boolean> {
  if (taskPolicy.canDelete(standing, task, ctx.actor.id)) return true;
  const made = await ctx.db.rows(
    sql`select from events where subject_id = ${task.id} and type = 'task.created' and actor_id = ${ctx.actor.id}`,
  );
  return made.length > 0;
}

/** The fields that put the task back, or undefined when it has been moved on since. */
async function formerPlace(
  change: ProjectChange,
  task: Task,
  event: Undone,
): Promise<Partial<Task> | undefined> {
  const before = revive<Task>(event.before);
  if (!PLACE.some((field) => field in before)) return {};
  const { columnId = task.columnId, position = task.position, status = task.status, completedAt } = before;
  const isBack = before.columnId ? columnId === task.columnId : position === task.position;
  if (isBack) return {};

  const isWhereItWasPut = event.after.columnId
    ? task.columnId === event.after.columnId
    : task.position === event.after.position;
  if (!isWhereItWasPut || event.writtenSince.some((field) => PLACE.includes(field))) return undefined;

  const column = await columnOrHeir(change, columnId, status);
  const place = placedIn(column, await reclaimPosition(change, task, column, position));
  return completedAt ? { ...place, completedAt } : place;
}
