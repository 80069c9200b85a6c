import type { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { sql } from '../../platform/database/sql.ts';
import { ensure, found, notFound } from '../../platform/errors.ts';
import { PARENT_ID } from '../../platform/loaders.ts';
import { Connection, type PageRequest } from '../../platform/paging/connection.ts';
import { parse } from '../../platform/validation.ts';
import { loadStanding } from '../projects/index.ts';
import type { Task } from './task.entity.ts';
import { taskFilter } from './task.inputs.ts';
import { NEWEST_FIRST, type Sorting } from './task.orders.ts';
import { taskPolicy } from './task.policy.ts';
import { inVisibleProject, loadTask, taskListing } from './task.queries.ts';

export interface TaskListRequest extends PageRequest {
  filter?: z.input<typeof taskFilter> | null;
  orderBy?: Sorting | null;
}

export async function getTask(ctx: Context, id: string): Promise<Task> {
  const task = found(await loadTask(ctx, id));
  ensure(!task.trashedAt && taskPolicy.canRead(await loadStanding(ctx, task.projectId)), notFound);
  return task;
}

export function listTasks(ctx: Context, request: TaskListRequest): Connection<Task> {
  const filter = parse(taskFilter, request.filter ?? {});
  return new Connection(
    ctx,
    taskListing(inVisibleProject(ctx), filter, request.orderBy ?? NEWEST_FIRST),
    request,
  );
}

/** For a project that the caller was already shown. */
export function listTasksOfProject(
  ctx: Context,
  projectId: string,
  request: TaskListRequest,
): Connection<Task> {
  const filter = parse(taskFilter, request.filter ?? {});
  const listing = taskListing(sql`t.project_id = ${PARENT_ID}`, filter, request.orderBy ?? NEWEST_FIRST);
  return new Connection(ctx, listing, request, projectId);
}
