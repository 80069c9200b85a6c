import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table projects
        add key text, add version integer not null default 1, add last_task_number integer not null default 0;

      with named as (
        select id, owner_id, created_at,
          coalesce(nullif(upper(left(regexp_replace(search_text, '\\n.*|[^a-z]', '', 'g'), 3) collate "C"), ''), 'TASK') as stem
        from projects
      ), counted as (
        select id, stem, row_number() over (partition by owner_id, stem order by created_at, id) as nth from named
      )
      update projects p set
        key = stem || case when nth > 1 then nth::text else '' end,
        last_task_number = (select count(*) from tasks t where t.project_id = p.id)
      from counted where counted.id = p.id;
      alter table projects alter key set not null;

      create table board_columns (
        id uuid primary key,
        project_id uuid not null references projects on delete cascade,
        name text not null,
        status task_status not null,
        position text collate "C" not null,
        wip_limit integer,
        trashed_at timestamptz
      );
      create index board_columns_by_project on board_columns (project_id);

      insert into board_columns (id, project_id, name, status, position)
      select gen_random_uuid(), p.id, c.name, c.status::task_status, c.position
      from projects p, (values ('To do', 'todo', 'a0'), ('In progress', 'in_progress', 'a1'), ('Done', 'done', 'a2'))
        as c (name, status, position);

      alter table tasks
        add number integer, add column_id uuid, add position text collate "C",
        add archived boolean not null default false, add version integer not null default 1;

      -- A fractional key that starts with "i" has nine digits.
      with numbered as (
        select id, row_number() over (partition by project_id order by created_at, id) as number from tasks
      )
      update tasks t set number = n.number, column_id = c.id, position = 'i' || lpad(n.number::text, 9, '0')
      from numbered n, board_columns c
      where n.id = t.id and c.project_id = t.project_id and c.status = t.status;

      alter table tasks
        alter number set not null, alter column_id set not null, alter position set not null,
        add foreign key (column_id) references board_columns,
        add constraint tasks_project_number_key unique (project_id, number);

      create extension if not exists pg_trgm;
      create index tasks_by_column on tasks (column_id, position, id);
      create index tasks_by_text on tasks using gin (search_text gin_trgm_ops);
      create index tasks_in_trash on tasks (project_id, trashed_at) where trashed_at is not null;
      create index events_by_change on events (change_id);
    `);
  }

  override down(): void {
    // The extension stays, as others in the database may use it.
    this.addSql(`
      drop index tasks_by_text, tasks_in_trash, events_by_change;
      alter table tasks drop number, drop column_id, drop position, drop archived, drop version;
      drop table board_columns;
      alter table projects drop key, drop version, drop last_task_number;
    `);
  }
}
