import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table comments (
        id uuid primary key,
        task_id uuid not null references tasks on delete cascade,
        author_id uuid references users on delete set null,
        author_name text,
        body text not null,
        mentions jsonb not null default '[]',
        search_text text not null,
        created_at timestamptz not null,
        edited_at timestamptz,
        trashed_at timestamptz
      );
      create index comments_by_task on comments (task_id, created_at, id);
      create index comments_by_text on comments using gin (search_text gin_trgm_ops);
      create index comments_in_trash on comments (trashed_at) where trashed_at is not null;
    `);
  }

  override down(): void {
    this.addSql('drop table comments');
  }
}
