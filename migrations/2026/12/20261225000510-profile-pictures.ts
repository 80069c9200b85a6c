import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table users add column picture_id uuid, add column picture_changed_at timestamptz;

      create table profile_pictures (
        id uuid primary key,
        user_id uuid not null references users on delete cascade,
        media_type text not null,
        bytes bytea not null,
        constraint profile_pictures_user_key unique (user_id)
      );
    `);
  }

  override down(): void {
    this.addSql(`
      drop table profile_pictures;
      alter table users drop column picture_id, drop column picture_changed_at;
    `);
  }
}
