import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table dependencies (
        id uuid primary key,
        task_id uuid not null references tasks on delete cascade,
        blocker_id uuid not null references tasks on delete cascade,
        trashed_at timestamptz,
        constraint dependencies_pair_key unique (task_id, blocker_id)
      );
      create index dependencies_by_blocker on dependencies (blocker_id, id);
      alter table tasks add has_had_blockers boolean not null default false;
    `);
  }

  override down(): void {
    this.addSql('drop table dependencies; alter table tasks drop has_had_blockers');
  }
}
