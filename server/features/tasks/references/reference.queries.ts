import type { Identifier } from '#common/identifiers';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { maySee } from '#features/projects/projects';
import { tasksCalled } from '#features/tasks/tasks';

export const MAX_MATCHES = 10;

/** The identifiers that a task left behind in other projects, and those that it had before its project's key changed. */
export const formerlyCalled = (key: Sql, number: Sql): Sql => sql`
  select x.task_id from task_transfers x where x.key = ${key} and x.number = ${number}
  union
  select had.id from events renamed cross join lateral (
    select stayed.id from tasks stayed
    where stayed.project_id = renamed.project_id and stayed.number = ${number} and stayed.created_at <= renamed.created_at
    union all
    select x.task_id from task_transfers x
    where x.source_id = renamed.project_id and x.number = ${number} and x.created_at >= renamed.created_at) had
  where renamed.before ->> 'key' = ${key}`;

/** A task's id, or an identifier. */
export type Asked = { reference: string } & ({ id: string } | Identifier);

/** In one statement, the tasks that the caller may see. Those that have the identifier now come first. */
export const readMatches = (ctx: Context, asked: Asked[]): Promise<{ reference: string; id: string }[]> =>
  ctx.db.rows(sql`
    select asked.reference, fit.id
    from jsonb_to_recordset(${JSON.stringify(asked)}) as asked (reference text, id uuid, key text, number int)
    cross join lateral (
      select t.id, (p.key, t.number) is distinct from (asked.key, asked.number) as is_former
      from (select asked.id union ${tasksCalled(ctx, sql`asked.key`, sql`asked.number`)}) candidate
        join tasks t on t.id = candidate.id join projects p on p.id = t.project_id
      where t.trashed_at is null and ${maySee(ctx.actor.id)}
      order by is_former, t.id limit ${MAX_MATCHES}) fit
    order by fit.is_former, fit.id`);
