import type { z } from 'zod';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { PARENT_ID } from '#platform/loaders';
import { Connection, type PageRequest } from '#platform/paging/connection';
import { parse } from '#platform/validation';
import { getProject, loadStanding } from '#features/projects/projects';
import type { Task } from '../task.entity.ts';
import { groupFields, taskFilter } from '../task.inputs.ts';
import { taskPolicy } from '../task.policy.ts';
import { NEWEST_FIRST, type Sorting } from './orders.ts';
import { inVisibleProject, loadTask, taskGroupCounts, taskListing, taskTotal } from './task.queries.ts';

export interface TaskListRequest extends PageRequest {
  filter?: z.input<typeof taskFilter> | null;
  orderBy?: Sorting | null;
  /** All of a task's columns by default. */
  select?: Sql;
}

export async function getTask(ctx: Context, id: string): Promise<Task> {
  const task = found(await loadTask(ctx, id));
  ensure(!task.trashedAt && taskPolicy.canRead(await loadStanding(ctx, task.projectId)), notFound);
  return task;
}

export async function listTasks(ctx: Context, request: TaskListRequest): Promise<Connection<Task>> {
  const { projectId } = parse(taskFilter, request.filter ?? {});
  if (!projectId) return list(ctx, inVisibleProject(ctx), request, NEWEST_FIRST);
  // With one project, PostgreSQL reads a page straight from the index of its order.
  return list(
    ctx,
    taskPolicy.canRead(await loadStanding(ctx, projectId)) ? sql`true` : sql`false`,
    request,
    NEWEST_FIRST,
  );
}

export async function countTaskGroups(
  ctx: Context,
  projectId: string,
  request: z.input<typeof groupFields> & Pick<TaskListRequest, 'filter'>,
): Promise<{ keys: (string | null)[]; count: number }[]> {
  const [{ by }, filter] = [parse(groupFields, request), parse(taskFilter, request.filter ?? {})];
  const { id } = await getProject(ctx, projectId);
  return ctx.db.rows(taskGroupCounts(ctx, sql`t.project_id = ${id}`, filter, by));
}

/** What is assigned to the caller and not done, soonest first. */
export function listMyTasks(ctx: Context, request: TaskListRequest): Connection<Task> {
  const scope = sql`t.assignee_id = ${ctx.actor.id} and t.status <> 'done' and ${inVisibleProject(ctx)}`;
  return list(ctx, scope, request, { field: 'dueDate', direction: 'asc' });
}

/** For a project that the caller was already shown. */
export function listTasksOfProject(
  ctx: Context,
  projectId: string,
  request: TaskListRequest,
): Connection<Task> {
  return list(ctx, sql`t.project_id = ${PARENT_ID}`, request, NEWEST_FIRST, projectId);
}

/** For a column that the caller was already shown. */
export function listTasksOfColumn(
  ctx: Context,
  columnId: string,
  request: TaskListRequest,
): Connection<Task> {
  return list(
    ctx,
    sql`t.column_id = ${PARENT_ID}`,
    request,
    { field: 'position', direction: 'asc' },
    columnId,
  );
}

/** For a task that the caller was already shown. */
export function listSubtasks(ctx: Context, parentId: string, request: TaskListRequest): Connection<Task> {
  const filter = parse(taskFilter, request.filter ?? {});
  const listing = taskListing(
    ctx,
    sql`t.parent_id = ${PARENT_ID}`,
    filter,
    request.orderBy ?? { field: 'createdAt', direction: 'asc' },
  );
  return new Connection(ctx, listing, request, parentId);
}

function list(
  ctx: Context,
  scope: Sql,
  request: TaskListRequest,
  defaultOrder: Sorting,
  parentId?: string,
): Connection<Task> {
  const filter = parse(taskFilter, request.filter ?? {});
  const listing = taskListing(ctx, scope, filter, request.orderBy ?? defaultOrder);
  return new Connection(
    ctx,
    { ...listing, select: request.select ?? listing.select, count: taskTotal(ctx, scope, filter) },
    request,
    parentId,
  );
}
