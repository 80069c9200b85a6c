import { v7 as newId } from 'uuid';
import { found } from '#platform/errors';
import type { Column } from '#features/projects/columns';
import type { ProjectChange } from '#features/projects/projects';
import { Task } from '../task.entity.ts';
import type { NewTask } from '../task.inputs.ts';
import { columnFor, type Edge, positionsAt } from './placement.ts';

/** Its creator is the actor by default. */
type Addition = NewTask & { creatorId?: string };

/** Adds tasks in this order, with their defaults filled in. The caller has checked the rights and the fields. */
export async function addTasks(
  change: ProjectChange,
  newTasks: Addition[],
  edge: Edge = 'bottom',
): Promise<Task[]> {
  const placed = await Promise.all(
    newTasks.map(async (fields) => ({ fields, column: await columnFor(change, fields) })),
  );
  const free = new Map<Column, string[]>();
  for (const column of new Set(placed.map((each) => each.column))) {
    const count = placed.filter((each) => each.column === column).length;
    free.set(column, await positionsAt(change, column, edge, count));
  }
  return placed.map(({ fields, column }) =>
    addTask(change, fields, column, found(free.get(column)?.shift())),
  );
}

function addTask(
  { ctx, project, record }: ProjectChange,
  fields: Addition,
  column: Column,
  position: string,
): Task {
  record.notifyUsers(fields.assigneeId ?? null);
  const task = {
    id: fields.id ?? newId(),
    projectId: project.id,
    number: ++project.lastTaskNumber,
    title: fields.title,
    description: fields.description ?? null,
    status: column.status,
    columnId: column.id,
    position,
    priority: fields.priority ?? 'medium',
    assigneeId: fields.assigneeId ?? null,
    dueDate: fields.dueDate ?? null,
    startDate: fields.startDate ?? null,
    labelIds: fields.labelIds ?? [],
    parentId: fields.parentId ?? null,
    recurrence: fields.recurrence ?? null,
    archived: false,
    creatorId: fields.creatorId ?? ctx.actor.id,
    createdAt: ctx.now,
    updatedAt: ctx.now,
    completedAt: column.status === 'done' ? ctx.now : null,
    trashedAt: null,
  };
  return record.create('task.created', Task, task, { version: 1, hasHadBlockers: false });
}

/** The fields that put a task in a column. The status is never written without them. */
export const placedIn = (
  column: Column,
  position: string,
): Pick<Task, 'columnId' | 'status' | 'position'> => ({
  columnId: column.id,
  status: column.status,
  position,
});

/** Writes the given fields, and those that follow from them. */
export function editTask(
  { ctx, record }: ProjectChange,
  type: string,
  task: Task,
  fields: Partial<Task>,
): void {
  const statusChanges = fields.status !== undefined && fields.status !== task.status;
  const completedAt = statusChanges ? (fields.status === 'done' ? ctx.now : null) : undefined;
  const formerAssignee = task.assigneeId;
  if (!record.update(type, task, { completedAt, ...fields, ...startNotAfterDue(task, fields) })) return;
  task.updatedAt = ctx.now;
  task.version++;
  // Having made a task gives access only while it is not in the trash.
  record.notifyUsers(formerAssignee, task.assigneeId, fields.trashedAt === undefined ? null : task.creatorId);
}

/** A due date that moves to before the start date takes it along. */
function startNotAfterDue(task: Task, fields: Partial<Task>): Partial<Task> {
  if (!fields.startDate && !fields.dueDate) return {};
  const { startDate = task.startDate, dueDate = task.dueDate } = fields;
  return startDate && dueDate && startDate > dueDate ? { startDate: dueDate } : {};
}

/** From now on, reading the task looks for its blockers. */
export function markBlocked(task: Task): void {
  task.hasHadBlockers = true;
}
