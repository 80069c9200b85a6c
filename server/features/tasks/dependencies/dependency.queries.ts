import type { Context } from '#platform/context';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { definePersonalLoader, loadChildren, PARENT_ID } from '#platform/loaders';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { searchOf } from '#platform/validation';
import { maySee } from '#features/projects/projects';
import { matchesTaskSearch, type Task, taskColumns } from '#features/tasks/tasks';

/** Links as `d`, with the task at their far end as `t` and its project as `p`. */
const linksTo = (end: Sql): Sql =>
  sql`dependencies d join tasks t on t.id = ${end} join projects p on p.id = t.project_id`;
const toBlockers = linksTo(sql`d.blocker_id`);

const isStanding = sql`d.trashed_at is null and t.trashed_at is null and p.trashed_at is null`;

const isShown = (ctx: Context, search: string): Sql =>
  allOf(isStanding, maySee(ctx.actor.id), search && matchesTaskSearch(ctx, search));

/** Those that the caller may see, in the order that they were first linked. */
export async function loadBlockers(ctx: Context, task: Task, request: SearchRequest = {}): Promise<Task[]> {
  const search = searchOf(request);
  if (!task.hasHadBlockers) return [];
  return loadChildren(
    ctx,
    task.id,
    sql`select ${taskColumns} from ${toBlockers}
      where d.task_id = ${PARENT_ID} and ${isShown(ctx, search)} order by d.id`,
  );
}

/** The ids of a task's links to blockers that the caller may not see. */
export async function loadHiddenLinks(ctx: Context, task: Task): Promise<string[]> {
  if (!task.hasHadBlockers) return [];
  const links = await loadChildren<{ id: string }>(
    ctx,
    task.id,
    sql`select d.id from ${toBlockers}
      where d.task_id = ${PARENT_ID} and ${isStanding} and not ${maySee(ctx.actor.id)}`,
  );
  return links.map(({ id }) => id);
}

/** The tasks that this one blocks, among those that the caller may see. */
export function listBlocked(ctx: Context, blockerId: string, request: SearchRequest): Connection<Task> {
  const listing = {
    select: taskColumns,
    from: linksTo(sql`d.task_id`),
    where: sql`d.blocker_id = ${PARENT_ID} and ${isShown(ctx, searchOf(request))}`,
    order: { name: 'linked', keys: [sql`d.id`] },
  };
  return new Connection(ctx, listing, request, blockerId);
}

const loadBlockerName = definePersonalLoader<{ name: string }>(
  (id, person) => sql`
    select p.key || '-' || t.number || ' ' || t.title as name from ${toBlockers}
    where d.id = ${id} and ${maySee(person)}`,
);

/** A link is called after its blocker, for a reader who may see that. */
export async function nameOfLink(ctx: Context, id: string): Promise<string | undefined> {
  return ctx.isSignedIn ? (await loadBlockerName(ctx, id))?.name : undefined;
}
