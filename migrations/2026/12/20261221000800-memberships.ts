import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create type member_role as enum ('admin', 'editor', 'viewer', 'removed');
      create table memberships (
        id uuid primary key,
        project_id uuid not null references projects on delete cascade,
        user_id uuid not null references users on delete cascade,
        role member_role not null,
        lowered_at_event integer not null default 0,
        constraint memberships_project_user_key unique (project_id, user_id)
      );
      create index memberships_by_user on memberships (user_id);
    `);
  }

  override down(): void {
    this.addSql('drop table memberships; drop type member_role');
  }
}
