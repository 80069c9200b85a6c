import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table calendar_feeds (
        user_id uuid primary key references users on delete cascade,
        digest text not null unique,
        created_at timestamptz not null,
        last_used_at timestamptz
      );
    `);
  }

  override down(): void {
    this.addSql('drop table calendar_feeds');
  }
}
