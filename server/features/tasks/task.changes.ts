import { v7 as newId } from 'uuid';
import type { Context } from '../../platform/context.ts';
import { found } from '../../platform/errors.ts';
import { changeProject, type ProjectChange } from '../projects/index.ts';
import { Task } from './task.entity.ts';
import type { NewTask } from './task.inputs.ts';
import { loadTask } from './task.queries.ts';

/** Runs `work` as a change to the task's project, with the task as it stands once the lock is held. */
export async function changeTask(
  ctx: Context,
  id: string,
  work: (change: ProjectChange, task: Task) => void | Promise<void>,
): Promise<Task> {
  const { projectId } = found(await loadTask(ctx, id));
  return changeProject(ctx, projectId, async (change) => {
    const task = found(await change.em.findOne(Task, { id, trashedAt: null }));
    await work(change, task);
    return task;
  });
}

/** Adds a task with its defaults filled in. The caller has checked the rights and the fields. */
export function addTask({ ctx, project, record }: ProjectChange, fields: NewTask): Task {
  const status = fields.status ?? 'todo';
  return record.create('task.created', Task, {
    id: fields.id ?? newId(),
    projectId: project.id,
    title: fields.title,
    description: fields.description ?? null,
    status,
    priority: fields.priority ?? 'medium',
    assigneeId: fields.assigneeId ?? null,
    dueDate: fields.dueDate ?? null,
    creatorId: ctx.actor.id,
    createdAt: ctx.now,
    updatedAt: ctx.now,
    completedAt: status === 'done' ? ctx.now : null,
    trashedAt: null,
  });
}

/** Writes the given fields, and those that follow from them. */
export function editTask(
  { ctx, record }: ProjectChange,
  type: string,
  task: Task,
  fields: Partial<Task>,
): void {
  const statusChanges = fields.status !== undefined && fields.status !== task.status;
  const completedAt = statusChanges ? (fields.status === 'done' ? ctx.now : null) : undefined;
  if (record.update(type, task, { completedAt, ...fields })) task.updatedAt = ctx.now;
}
