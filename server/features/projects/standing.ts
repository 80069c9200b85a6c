import type { Context } from '../../platform/context.ts';
import { type Sql, sql } from '../../platform/database/sql.ts';
import { defineLoader } from '../../platform/loaders.ts';

/** What a person is to a project. Null is a stranger. */
export type Standing = 'owner' | 'editor' | null;

/** Who belongs to which project: its owner, and the assignee and the creator of each task not in the trash. */
export const belonging = sql`(
  select id as project_id, owner_id as user_id from projects
  union all select project_id, assignee_id from tasks where trashed_at is null
  union all select project_id, creator_id from tasks where trashed_at is null
)`;

/** Holds for a row of `projects p` that the person belongs to, in the trash or not. */
const belongsTo = (userId: string): Sql =>
  sql`exists (select from ${belonging} b where b.project_id = p.id and b.user_id = ${userId})`;

/** The read policy as a condition on `projects p`, for lists to apply before paging. */
export const visibleTo = (userId: string): Sql => sql`p.trashed_at is null and ${belongsTo(userId)}`;

/** The person's `Standing` in a row of `projects p`. */
export const standingOf = (userId: string): Sql =>
  sql`case when p.owner_id = ${userId} then 'owner' when ${belongsTo(userId)} then 'editor' end`;

const loadStandingRow = defineLoader<{ id: string; standing: Standing }>(
  (ids, ctx) => sql`
    select p.id, ${standingOf(ctx.actor.id)} as standing
    from projects p where p.id = any(${ids}) and p.trashed_at is null`,
);

export async function loadStanding(ctx: Context, projectId: string): Promise<Standing> {
  return (await loadStandingRow(ctx, projectId))?.standing ?? null;
}

/** Reads afresh, and also for a project in the trash. */
export async function readStanding({ db, actor }: Context, projectId: string): Promise<Standing> {
  const [row] = await db.rows<{ standing: Standing }>(
    sql`select ${standingOf(actor.id)} as standing from projects p where p.id = ${projectId}`,
  );
  return row?.standing ?? null;
}
