-- A database as the Go service leaves it.
create table schema_migrations (version bigint primary key, dirty boolean not null);
create type task_status as enum ('todo', 'in_progress', 'done');
create type task_priority as enum ('low', 'medium', 'high');
create table users (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  email text not null unique,
  password_hash text not null,
  created_at timestamptz not null default now()
);
create table projects (
  id uuid primary key default gen_random_uuid(),
  name text not null,
  description text,
  owner_id uuid not null references users on delete cascade,
  created_at timestamptz not null default now()
);
create table tasks (
  id uuid primary key default gen_random_uuid(),
  title text not null,
  description text,
  status task_status not null default 'todo',
  priority task_priority not null default 'medium',
  project_id uuid not null references projects on delete cascade,
  assignee_id uuid references users on delete set null,
  creator_id uuid not null references users on delete cascade,
  due_date date,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);
create table user_sessions (
  id uuid primary key,
  user_id uuid not null references users on delete cascade,
  created_at timestamptz not null default now(),
  expires_at timestamptz not null
);
create table app_seed_state (key text primary key, applied_at timestamptz not null default now());

insert into schema_migrations values (3, false);
insert into app_seed_state (key) values ('static_csv_demo_v1');
-- The password is "from the Go days".
insert into users (name, email, password_hash)
values ('Zoë', 'zoe@example.com', '$2a$12$mzoB3HvSl1aPrfR/ESLgp.f7NrC3GgXX8wBi7WKVDIhKbsn9.NJBi');
insert into user_sessions (id, user_id, expires_at) select gen_random_uuid(), id, now() + '1 day' from users;
insert into projects (name, owner_id) select 'Café', id from users;
insert into tasks (title, description, status, due_date, updated_at, project_id, creator_id)
select 'Übergabe?', 'It''s in C:\?', 'done', '2020-02-29', '2020-03-01 10:00:00.123456Z', id, owner_id from projects;
-- More than the search index is filled with at once, all made in one microsecond.
insert into tasks (title, project_id, creator_id) select 'Chore ' || n, id, owner_id from projects, generate_series(1, 1100) n;
