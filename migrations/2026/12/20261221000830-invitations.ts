import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table invitations (
        id uuid primary key,
        project_id uuid not null references projects on delete cascade,
        inviter_id uuid not null references users on delete cascade,
        role member_role not null,
        email text,
        search_text text not null,
        digest text not null unique,
        mailed_digest text unique,
        made_after_event integer not null,
        used_by_id uuid references users on delete cascade,
        created_at timestamptz not null,
        expires_at timestamptz not null
      );
      create index invitations_by_project on invitations (project_id, id);
    `);
  }

  override down(): void {
    this.addSql('drop table invitations');
  }
}
