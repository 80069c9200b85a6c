import { sql } from '#platform/database/sql';
import { ensure, invalid } from '#platform/errors';
import type { ProjectChange } from '#features/projects/projects';

/**
 * Refuses a link whose blocker already waits for the task. Links of tasks in the trash count too,
 * so that a restore can never close a cycle and never has to be refused.
 */
export async function ensureNoCycle(
  { ctx, em }: ProjectChange,
  taskId: string,
  blockerId: string,
): Promise<void> {
  ensure(taskId !== blockerId, () => invalid({ blockerId: 'cannot be the task itself' }));
  // A cycle can run through any projects, so their own locks do not cover it: new links take turns until they commit.
  await ctx.db.rows(sql`select pg_advisory_xact_lock(hashtext('dependencies'))`);
  await em.flush();
  const [path] = await ctx.db.rows<{ isThroughTrash: boolean }>(sql`
    with recursive awaited (id, is_through_trash) as (
      select ${blockerId}::uuid, false
      union
      select d.blocker_id, a.is_through_trash or t.trashed_at is not null or p.trashed_at is not null
      from awaited a join dependencies d on d.task_id = a.id and d.trashed_at is null
      join tasks t on t.id = d.task_id join projects p on p.id = t.project_id)
    select is_through_trash as "isThroughTrash" from awaited where id = ${taskId} order by 1 limit 1`);
  if (!path) return;
  throw invalid({
    blockerId: path.isThroughTrash ? 'would make a cycle through a task in the trash' : 'would make a cycle',
  });
}
