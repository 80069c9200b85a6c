import { Migration } from '@mikro-orm/migrations';

/** The schema of the Go service that TaskFlow replaces. Where that service made it, it is adopted as it stands. */
export default class extends Migration {
  override up(): void {
    this.addSql(`
      do $$ begin
        if to_regtype('task_status') is null then
          create type task_status as enum ('todo', 'in_progress', 'done');
        end if;
        if to_regtype('task_priority') is null then
          create type task_priority as enum ('low', 'medium', 'high');
        end if;
      end $$;

      create table if not exists users (
        id uuid primary key,
        name text not null,
        email text not null unique,
        password_hash text not null,
        created_at timestamptz not null
      );

      create table if not exists projects (
        id uuid primary key,
        name text not null,
        description text,
        owner_id uuid not null references users on delete cascade,
        created_at timestamptz not null
      );

      create table if not exists tasks (
        id uuid primary key,
        title text not null,
        description text,
        status task_status not null,
        priority task_priority not null,
        project_id uuid not null references projects on delete cascade,
        assignee_id uuid references users on delete set null,
        creator_id uuid not null references users on delete cascade,
        due_date date,
        created_at timestamptz not null,
        updated_at timestamptz not null
      );

      create table if not exists user_sessions (
        id uuid primary key,
        user_id uuid not null references users on delete cascade,
        created_at timestamptz not null,
        expires_at timestamptz not null
      );

      create table if not exists app_seed_state (
        key text primary key,
        applied_at timestamptz not null
      );
    `);
  }

  override down(): void {
    // The Go service's own migration table marks an adopted schema, which is not ours to drop.
    this.addSql(`
      do $$ begin
        if to_regclass('schema_migrations') is null then
          drop table app_seed_state, user_sessions, tasks, projects, users;
          drop type task_status, task_priority;
        end if;
      end $$;
    `);
  }
}
