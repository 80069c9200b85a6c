import { Migration } from '@mikro-orm/migrations';

/** Adds `rows`, which are tasks with a `sign`, to both tallies. A sum of zero writes nothing. */
const tally = (rows: string): string => `
  with changed as (select * from (${rows}) signed where trashed_at is null),
  counted as (
    insert into task_counts as known (project_id, column_id, status, priority, assignee_id, archived, count)
    select project_id, column_id, status, priority, assignee_id, archived, sum(sign) from changed
    group by 1, 2, 3, 4, 5, 6 having sum(sign) <> 0 and exists (select from projects where id = project_id)
    on conflict (project_id, column_id, status, priority, assignee_id, archived)
    do update set count = known.count + excluded.count)
  insert into task_people as known (project_id, user_id, count)
  select project_id, user_id, sum(sign) from changed, lateral (values (assignee_id), (creator_id)) person (user_id)
  where user_id is not null
  group by 1, 2 having sum(sign) <> 0 and exists (select from projects where id = project_id)
  on conflict (project_id, user_id) do update set count = known.count + excluded.count`;

const signed = (sign: number, table: string): string =>
  `select ${sign} as sign, project_id, column_id, status, priority, assignee_id, creator_id, archived, trashed_at from ${table}`;

/** Once for each statement, so that a bulk write costs one more statement and not one for each row. */
const trigger = (action: string, tables: string, rows: string): string => `
  create function tally_task_${action}() returns trigger language plpgsql as $$ begin ${tally(rows)}; return null; end $$;
  create trigger tally_task_${action} after ${action} on tasks referencing ${tables}
    for each statement when (current_setting('taskflow.tallies', true) is distinct from 'paused')
  execute function tally_task_${action}();`;

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table task_counts (
        project_id uuid not null references projects on delete cascade,
        column_id uuid not null,
        status task_status not null,
        priority task_priority not null,
        assignee_id uuid,
        archived boolean not null,
        count integer not null,
        constraint task_counts_key unique nulls not distinct (project_id, column_id, status, priority, assignee_id, archived)
      ) with (fillfactor = 70);
      create index task_counts_by_column on task_counts (column_id);
      create index task_counts_by_assignee on task_counts (assignee_id);

      create table task_people (
        project_id uuid not null references projects on delete cascade,
        user_id uuid not null,
        count integer not null,
        primary key (project_id, user_id)
      ) with (fillfactor = 70);
      create index task_people_by_user on task_people (user_id);

      ${trigger('insert', 'new table as added', signed(1, 'added'))}
      ${trigger('delete', 'old table as removed', signed(-1, 'removed'))}
      ${trigger('update', 'old table as removed new table as added', `${signed(1, 'added')} union all ${signed(-1, 'removed')}`)}
      create function tally_tasks(project uuid, number_before integer, last_number integer) returns void language sql as $$
        ${tally(`${signed(1, 'tasks')} where project_id = project and number > number_before and number <= last_number`)} $$;

      ${tally(signed(1, 'tasks'))};
    `);
  }

  override down(): void {
    this.addSql(`
      drop function tally_tasks, tally_task_insert, tally_task_delete, tally_task_update cascade;
      drop table task_counts, task_people;
    `);
  }
}
