import { v7 as newId } from 'uuid';
import { found } from '#platform/errors';
import type { Column } from '#features/projects/columns';
import type { ProjectChange } from '#features/projects/projects';
import { Task } from '../task.entity.ts';
import type { NewTask } from '../task.inputs.ts';
import { completionOf, newTaskIn, withImpliedFields } from './invariants.ts';
import { columnFor, type Edge, positionsAt } from './placement.ts';

/** Its creator is the actor by default. A duplicate names its original, which goes into the event. */
type Addition = NewTask & Partial<Pick<Task, 'creatorId' | 'madeElsewhere'>> & { originalId?: string };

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

export function addTask(
  { ctx, project, record }: ProjectChange,
  fields: Addition,
  column: Column,
  position: string,
): Task {
  record.notifyUsers(fields.assigneeId ?? null);
  const task = {
    ...newTaskIn(column, position, fields),
    id: fields.id ?? newId(),
    number: ++project.lastTaskNumber,
    title: fields.title,
    creatorId: fields.creatorId ?? ctx.actor.id,
    createdAt: ctx.now,
    updatedAt: ctx.now,
    completedAt: completionOf(column, ctx.now),
  };
  const bookkeeping = { version: 1, hasHadBlockers: false, madeElsewhere: fields.madeElsewhere ?? false };
  return record.create('task.created', Task, task, bookkeeping, { originalId: fields.originalId });
}

/** Writes the given fields, and those that follow from them. */
export function editTask(
  { ctx, record }: ProjectChange,
  type: string,
  task: Task,
  fields: Partial<Task>,
): void {
  const formerAssignee = task.assigneeId;
  if (!record.update(type, task, withImpliedFields(task, fields, ctx.now))) return;
  task.updatedAt = ctx.now;
  task.version++;
  // Having made a task gives access only while it is not in the trash.
  record.notifyUsers(formerAssignee, task.assigneeId, fields.trashedAt === undefined ? null : task.creatorId);
}

/** From now on, reading the task looks for its blockers. */
export function markBlocked(task: Task): void {
  task.hasHadBlockers = true;
}
