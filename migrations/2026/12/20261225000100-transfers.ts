import { Migration } from '@mikro-orm/migrations';

/** The functions that keep `task_counts` and `task_people`. `creator` is whom having made a task lets into its project. */
function tallyFunctions(creator: string): string {
  const signed = (sign: number, table: string): string => `
    select ${sign} as sign, project_id, column_id, status, priority, assignee_id, ${creator} as creator_id, archived, trashed_at
    from ${table}`;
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
  const trigger = (action: string, rows: string): string => `
    create or replace function tally_task_${action}() returns trigger language plpgsql as $$
      begin ${tally(rows)}; return null; end $$;`;

  return `
    ${trigger('insert', signed(1, 'added'))}
    ${trigger('delete', signed(-1, 'removed'))}
    ${trigger('update', `${signed(1, 'added')} union all ${signed(-1, 'removed')}`)}
    create or replace function tally_tasks(project uuid, number_before integer, last_number integer) returns void language sql as $$
      ${tally(`${signed(1, 'tasks')} where project_id = project and number > number_before and number <= last_number`)} $$;`;
}

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table tasks add made_elsewhere boolean not null default false;
      ${tallyFunctions('case when not made_elsewhere then creator_id end')}

      create table task_transfers (
        task_id uuid not null references tasks on delete cascade,
        version integer not null,
        change_id uuid not null,
        source_id uuid references projects on delete set null,
        target_id uuid references projects on delete set null,
        key text not null,
        number integer not null,
        title text not null,
        before jsonb not null,
        after jsonb not null,
        is_undo boolean not null,
        created_at timestamptz not null,
        primary key (task_id, version)
      );
      create index task_transfers_by_change on task_transfers (change_id);
      create index task_transfers_by_identifier on task_transfers (key, number);
      create index task_transfers_by_source on task_transfers (source_id, number);
      create index task_transfers_by_target on task_transfers (target_id);

      create index projects_by_key on projects (key);
      create index events_changing_key on events ((before ->> 'key')) where before ->> 'key' is not null;
    `);
  }

  override down(): void {
    // Without the column every creator counts, and the tallies must agree with that.
    this.addSql(`
      drop index projects_by_key, events_changing_key;
      drop table task_transfers;
      update tasks set made_elsewhere = false where made_elsewhere;
      ${tallyFunctions('creator_id')}
      alter table tasks drop made_elsewhere;
    `);
  }
}
