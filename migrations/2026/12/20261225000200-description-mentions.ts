import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table description_mentions (
        task_id uuid primary key references tasks on delete cascade,
        mentions jsonb not null
      );

      drop index notifications_once;
      create unique index notifications_once
        on notifications (task_id, user_id, comment_id, due_date, (reason = 'mentioned' and comment_id is null))
        nulls not distinct;
    `);
  }

  override down(): void {
    this.addSql(`
      delete from notifications where reason = 'mentioned' and comment_id is null;
      drop index notifications_once;
      create unique index notifications_once on notifications (task_id, user_id, comment_id, due_date) nulls not distinct;

      drop table description_mentions;
    `);
  }
}
