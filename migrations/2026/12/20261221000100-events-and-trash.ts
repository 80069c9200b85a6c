import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table users add time_zone text not null default 'UTC';
      alter table projects add trashed_at timestamptz, add last_event_number integer not null default 0;
      alter table tasks add trashed_at timestamptz, add completed_at timestamptz;
      update tasks set completed_at = updated_at where status = 'done';

      create table events (
        id uuid primary key,
        project_id uuid not null references projects on delete cascade,
        number integer not null,
        change_id uuid not null,
        type text not null,
        subject_id uuid not null,
        actor_id uuid references users on delete set null,
        before jsonb,
        after jsonb not null,
        created_at timestamptz not null,
        constraint events_project_number_key unique (project_id, number)
      );
      create index events_subject_idx on events (subject_id, number);

      create index user_sessions_by_user on user_sessions (user_id);
      create index projects_by_owner on projects (owner_id);
      create index tasks_by_project on tasks (project_id, created_at, id);
      create index tasks_by_assignee on tasks (assignee_id, project_id) where trashed_at is null;
      create index tasks_by_creator on tasks (creator_id, project_id) where trashed_at is null;
    `);
  }

  override down(): void {
    // Without the column, what is in the trash would come back.
    this.addSql(`
      drop table events;
      drop index user_sessions_by_user, projects_by_owner, tasks_by_project, tasks_by_assignee, tasks_by_creator;
      delete from tasks where trashed_at is not null;
      delete from projects where trashed_at is not null;
      alter table tasks drop trashed_at, drop completed_at;
      alter table projects drop trashed_at, drop last_event_number;
      alter table users drop time_zone;
    `);
  }
}
