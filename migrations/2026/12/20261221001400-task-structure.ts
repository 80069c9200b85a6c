import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table labels (
        id uuid primary key,
        project_id uuid not null references projects on delete cascade,
        name text not null,
        color text not null,
        trashed_at timestamptz
      );
      create index labels_by_project on labels (project_id);

      alter table tasks
        add label_ids uuid[] not null default '{}',
        add parent_id uuid references tasks on delete set null,
        add start_date date,
        add recurrence text,
        add series_start date,
        add next_task_id uuid;
      create index tasks_by_parent on tasks (parent_id) where parent_id is not null;
    `);
  }

  override down(): void {
    this.addSql(`
      alter table tasks
        drop label_ids, drop parent_id, drop start_date, drop recurrence, drop series_start, drop next_task_id;
      drop table labels;
    `);
  }
}
