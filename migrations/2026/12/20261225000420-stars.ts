import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table stars (
        user_id uuid not null references users on delete cascade,
        id uuid not null,
        project_id uuid not null references projects on delete cascade,
        view_id uuid references saved_views on delete cascade,
        position text collate "C" not null,
        primary key (user_id, id)
      );
      create index stars_by_project on stars (project_id);
      create index stars_by_view on stars (view_id);
    `);
  }

  override down(): void {
    this.addSql('drop table stars');
  }
}
