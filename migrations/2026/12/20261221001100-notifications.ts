import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table watch_choices (
        task_id uuid not null references tasks on delete cascade,
        user_id uuid not null references users on delete cascade,
        watching boolean not null,
        primary key (task_id, user_id)
      );

      create table notifications (
        id uuid primary key,
        user_id uuid not null references users on delete cascade,
        reason text not null,
        task_id uuid not null references tasks on delete cascade,
        actor_id uuid references users on delete set null,
        comment_id uuid references comments on delete cascade,
        due_date date,
        created_at timestamptz not null,
        read_at timestamptz,
        mail_id uuid
      );
      create unique index notifications_once on notifications (task_id, user_id, comment_id, due_date) nulls not distinct;
      create index notifications_by_user on notifications (user_id, created_at, id);
      create index notifications_by_age on notifications (created_at);
      create index notifications_by_comment on notifications (comment_id) where comment_id is not null;
      create index notifications_unread on notifications (user_id, created_at, id) where read_at is null;
      create index notifications_to_mail on notifications (mail_id, user_id) where mail_id is not null;

      create table mail_preferences (
        user_id uuid primary key references users on delete cascade,
        assigned boolean not null,
        mentioned boolean not null,
        commented boolean not null,
        due boolean not null
      );

      create index tasks_coming_due on tasks (due_date)
        where due_date is not null and status <> 'done' and trashed_at is null and not archived;
    `);
  }

  override down(): void {
    this.addSql(`
      drop index tasks_coming_due;
      drop table mail_preferences, notifications, watch_choices;
    `);
  }
}
