import type { Context } from '../../platform/context.ts';
import { type Sql, sql } from '../../platform/database/sql.ts';
import { defineLoader } from '../../platform/loaders.ts';
import type { Role } from './membership.entity.ts';

/** What a person is to a project. Null is a stranger, or someone who was removed. */
export type Standing = 'owner' | Role | null;

/** A person's id, or a SQL expression for one that names its table, such as `u.id`. */
type Person = string | Sql;

const ASSIGNEE = sql`own_task.assignee_id`;
const CREATOR = sql`own_task.creator_id`;

/**
 * The lowest id, within `range`, of a project that holds a task of the person's. Asking for an order keeps this to
 * one probe of an index, where `exists` may be planned as a scan in the hope of an early hit.
 */
const firstProjectWithTask = (column: Sql, person: Person, range = sql`is not null`): Sql => sql`(
  select own_task.project_id from tasks own_task
  where ${column} = ${person} and own_task.project_id ${range} and own_task.trashed_at is null
  order by own_task.project_id limit 1)`;

/** The ids of all such projects, at one probe for each however many tasks it holds. */
const projectsWithTasks = (column: Sql, person: Person): Sql => sql`(
  with recursive hop (id) as (
    select ${firstProjectWithTask(column, person)}
    union all select ${firstProjectWithTask(column, person, sql`> hop.id`)} from hop where hop.id is not null)
  select id from hop)`;

/** The person's `Standing` in a row of `projects p`, in the trash or not. The first rule that applies decides. */
export const standingOf = (person: Person): Sql => sql`nullif(coalesce(
  case when p.owner_id = ${person} then 'owner' end,
  (select given.role::text from memberships given where given.project_id = p.id and given.user_id = ${person}),
  case when p.id = ${firstProjectWithTask(ASSIGNEE, person, sql`>= p.id`)} then 'editor' end,
  case when p.id = ${firstProjectWithTask(CREATOR, person, sql`>= p.id`)} then 'editor' end
), 'removed')`;

/** The read policy as a condition on `projects p`, where something else has picked the projects to test. */
export const maySee = (person: Person): Sql =>
  sql`(p.trashed_at is null and ${standingOf(person)} is not null)`;

/** The same rule for a list of all that one person may see. It starts from the person, so it reads only their projects. */
export const visibleTo = (person: Person): Sql => sql`(p.id = any(array(
    select owned.id from projects owned where owned.owner_id = ${person}
    union select given.project_id from memberships given where given.user_id = ${person}
    union ${projectsWithTasks(ASSIGNEE, person)}
    union ${projectsWithTasks(CREATOR, person)}
  )) and ${maySee(person)})`;

/** The ids of all who have a standing in a row of `projects p`, or were removed from it. It reads the project's tasks. */
export const peopleOfProject = sql`(
  select p.owner_id
  union select given.user_id from memberships given where given.project_id = p.id
  union select unnest(array[assignee_id, creator_id]) from (
    select distinct assignee_id, creator_id from tasks where project_id = p.id and trashed_at is null) pairs)`;

const loadStandingRow = defineLoader<{ id: string; standing: Standing }>(
  (ids, ctx) => sql`
    select p.id, ${standingOf(ctx.actor.id)} as standing
    from projects p where p.id = any(${ids}) and p.trashed_at is null`,
);

export async function loadStanding(ctx: Context, projectId: string): Promise<Standing> {
  return (await loadStandingRow(ctx, projectId))?.standing ?? null;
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
