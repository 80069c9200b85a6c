import type { z } from 'zod';
import { dayIn } from '../../platform/calendar.ts';
import type { Context } from '../../platform/context.ts';
import { ifTaken } from '../../platform/database/unique.ts';
import { type AppError, conflict, ensure, invalid, notFound } from '../../platform/errors.ts';
import { parse } from '../../platform/validation.ts';
import { changeProject } from '../projects/index.ts';
import { ensureUserExists } from '../users/index.ts';
import { addTask, changeTask, editTask } from './task.changes.ts';
import type { Task } from './task.entity.ts';
import { taskCreateInput, taskUpdateInput } from './task.inputs.ts';
import { taskPolicy } from './task.policy.ts';
import { loadTask } from './task.queries.ts';

const idInUse = (): AppError => conflict({ id: 'is already in use' });

/** A repeat with the same `id` returns the task that the first request made. */
export function createTask(
  outer: Context,
  projectId: string,
  input: z.input<typeof taskCreateInput>,
): Promise<Task> {
  const fields = parse(taskCreateInput, input);
  return changeProject(outer, projectId, async (change) => {
    const { ctx, project, standing } = change;
    ensure(taskPolicy.canRead(standing), notFound);
    ensure(taskPolicy.canCreate(standing));
    const existing = fields.id && (await loadTask(ctx, fields.id));
    if (existing) {
      ensure(
        existing.projectId === project.id && existing.creatorId === ctx.actor.id && !existing.trashedAt,
        idInUse,
      );
      return existing;
    }
    ensureNotPast(ctx, fields.dueDate);
    await ensureUserExists(ctx, 'assigneeId', fields.assigneeId);
    return addTask(change, fields);
  }).catch(ifTaken(idInUse));
}

export function updateTask(ctx: Context, id: string, input: z.input<typeof taskUpdateInput>): Promise<Task> {
  const fields = parse(taskUpdateInput, input);
  return changeTask(ctx, id, async (change, task) => {
    ensure(taskPolicy.canRead(change.standing), notFound);
    ensure(taskPolicy.canUpdate(change.standing));
    await ensureUserExists(change.ctx, 'assigneeId', fields.assigneeId);
    editTask(change, 'task.updated', task, fields);
  });
}

export function deleteTask(ctx: Context, id: string): Promise<Task> {
  return changeTask(ctx, id, (change, task) => {
    ensure(taskPolicy.canDelete(change.standing, task, ctx.actor.id));
    editTask(change, 'task.deleted', task, { trashedAt: ctx.now });
  });
}

/** A day is past only once it is over both in UTC and where the person is. */
function ensureNotPast({ actor, now }: Context, dueDate: string | null | undefined): void {
  const isPast = dueDate && dueDate < dayIn('UTC', now) && dueDate < dayIn(actor.timeZone, now);
  ensure(!isPast, () => invalid({ dueDate: 'cannot be in the past' }));
}
