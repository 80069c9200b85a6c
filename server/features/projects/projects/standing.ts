import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { definePersonalLoader } from '#platform/loaders';
import type { Role } from './membership.entity.ts';

/** What a person is to a project. Null is a stranger, or someone who was removed. */
export type Standing = 'owner' | Role | null;

/** A person's id, or a SQL expression for one that names its table, such as `u.id`. */
type Person = string | Sql;

// Triggers keep `task_people`: for each project, how many tasks outside the trash each person has or made.

/** The person's `Standing` in a row of `projects p`, in the trash or not. The first rule that applies decides. */
export const standingOf = (person: Person): Sql => sql`nullif(coalesce(
  case when p.owner_id = ${person} then 'owner' end,
  (select given.role::text from memberships given where given.project_id = p.id and given.user_id = ${person}),
  (select 'editor' from task_people worker where worker.project_id = p.id and worker.user_id = ${person} and worker.count > 0)
), 'removed')`;

/** The read policy as a condition on `projects p`, where something else has picked the projects to test. */
export const maySee = (person: Person): Sql =>
  sql`(p.trashed_at is null and ${standingOf(person)} is not null)`;

/** The same rule for a list of all that one person may see. It starts from the person, so it reads only their projects. */
export const visibleTo = (person: Person): Sql => sql`(p.id = any(array(
    select owned.id from projects owned where owned.owner_id = ${person}
    union all select given.project_id from memberships given where given.user_id = ${person}
    union all select worker.project_id from task_people worker where worker.user_id = ${person}
  )) and ${maySee(person)})`;

/** The ids of all who have a standing in a row of `projects p`, or were removed from it.  */
export const peopleOfProject = sql`(
  select p.owner_id
  union select given.user_id from memberships given where given.project_id = p.id
  union select worker.user_id from task_people worker where worker.project_id = p.id and worker.count > 0)`;

const loadStandingRow = definePersonalLoader<{ standing: Standing; isArchived: boolean }>(
  (id, person) => sql`
    select ${standingOf(person)} as standing, p.archived_at is not null as "isArchived"
    from projects p where p.id = ${id} and p.trashed_at is null`,
);

export async function loadStanding(ctx: Context, projectId: string): Promise<Standing> {
  return (await loadStandingRow(ctx, projectId))?.standing ?? null;
}

/** For reporting `permissions` on what is in a project. Nobody may change that while the project is archived. */
export async function loadStandingToWrite(ctx: Context, projectId: string): Promise<Standing> {
  const row = await loadStandingRow(ctx, projectId);
  return row && !row.isArchived ? row.standing : null;
}

/** Reads afresh, and also for a project in the trash. */
export async function readStanding(
  ctx: Context,
  projectId: string,
  userId = ctx.actor.id,
): Promise<Standing> {
  const [row] = await ctx.db.rows<{ standing: Standing }>(
    sql`select ${standingOf(userId)} as standing from projects p where p.id = ${projectId}`,
  );
  return row?.standing ?? null;
}
