import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table saved_views (
        id uuid primary key,
        project_id uuid not null references projects on delete cascade,
        creator_id uuid not null references users on delete cascade,
        name text not null,
        layout text not null,
        query text not null,
        shared boolean not null,
        trashed_at timestamptz
      );
      create index saved_views_by_project on saved_views (project_id);
    `);
  }

  override down(): void {
    this.addSql('drop table saved_views');
  }
}
