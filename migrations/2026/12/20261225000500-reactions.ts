import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table comment_reactions (
        id uuid primary key,
        comment_id uuid not null references comments on delete cascade,
        emoji text not null,
        user_id uuid references users on delete cascade,
        user_name text,
        constraint comment_reactions_key unique (comment_id, emoji, user_id)
      );
    `);
  }

  override down(): void {
    this.addSql('drop table comment_reactions');
  }
}
