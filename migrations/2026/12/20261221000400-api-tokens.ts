import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table api_tokens (
        id uuid primary key,
        user_id uuid not null references users on delete cascade,
        name text not null,
        search_text text not null,
        digest text not null unique,
        read_only boolean not null,
        created_at timestamptz not null,
        expires_at timestamptz,
        last_used_at timestamptz
      );
      create index api_tokens_by_user on api_tokens (user_id);
    `);
  }

  override down(): void {
    this.addSql('drop table api_tokens');
  }
}
