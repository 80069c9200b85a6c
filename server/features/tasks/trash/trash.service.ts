import type { Context } from '#platform/context';
import { allOf, sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { PARENT_ID } from '#platform/loaders';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { matchesSearch } from '#platform/text/search';
import { searchOf } from '#platform/validation';
import { columnOrHeir } from '#features/projects/columns';
import {
  type Changed,
  changeProject,
  editProject,
  type Project,
  type ProjectChange,
  projectColumns,
  projectPolicy,
} from '#features/projects/projects';
import {
  type ChangedTask,
  changeTask,
  editTask,
  matchesTaskSearch,
  placedIn,
  positionsAt,
  type Task,
  taskColumns,
  taskPolicy,
} from '#features/tasks/tasks';
import { keptSince } from './retention.ts';

/** For a project that the caller was already shown. */
export function listTrashedTasks(ctx: Context, projectId: string, request: SearchRequest): Connection<Task> {
  const listing = {
    select: taskColumns,
    from: sql`tasks t`,
    where: allOf(
      sql`t.project_id = ${PARENT_ID} and t.trashed_at > ${keptSince(ctx)}`,
      matchesTaskSearch(ctx, searchOf(request)),
    ),
    order: { name: 'deleted', keys: [sql`t.trashed_at`, sql`t.id`], descending: true },
  };
  return new Connection(ctx, listing, request, projectId);
}

export function listTrashedProjects(ctx: Context, request: SearchRequest): Connection<Project> {
  const listing = {
    select: projectColumns,
    from: sql`projects p`,
    where: allOf(
      sql`p.owner_id = ${ctx.actor.id} and p.trashed_at > ${keptSince(ctx)}`,
      matchesSearch(sql`p.search_text`, searchOf(request)),
    ),
    order: { name: 'deleted', keys: [sql`p.trashed_at`, sql`p.id`], descending: true },
  };
  return new Connection(ctx, listing, request);
}

export const restoreTask = (ctx: Context, id: string): Promise<ChangedTask> =>
  changeTask(ctx, id, bringBackTask, { evenInTrash: true });

export function restoreProject(ctx: Context, id: string): Promise<Changed<{ project: Project }>> {
  return changeProject(ctx, id, async (change) => ({ project: await bringBackProject(change) }), {
    evenInTrash: true,
  });
}

/** To where it was, or to the first column of that kind if its own is gone. Whoever may delete it may restore it. */
export async function bringBackTask(
  change: ProjectChange,
  task: Task,
  mayDelete = taskPolicy.canDelete(change.standing, task, change.ctx.actor.id),
): Promise<void> {
  ensure(taskPolicy.canRead(change.standing) && isKept(change.ctx, task), notFound);
  ensure(mayDelete);
  const column = await columnOrHeir(change, task.columnId, task.status);
  const place =
    column.id !== task.columnId && placedIn(column, found((await positionsAt(change, column, 'top', 1))[0]));
  editTask(change, 'task.restored', task, { trashedAt: null, ...place });
}

export async function bringBackProject(change: ProjectChange): Promise<Project> {
  ensure(projectPolicy.canDelete(change.standing) && isKept(change.ctx, change.project), notFound);
  await editProject(change, 'project.restored', { trashedAt: null });
  return change.project;
}

const isKept = (ctx: Context, { trashedAt }: Task | Project): boolean =>
  !trashedAt || trashedAt > keptSince(ctx);
