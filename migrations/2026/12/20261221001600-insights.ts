import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create index events_changing_status on events (project_id, created_at) where before ->> 'status' is not null;
      create index tasks_by_completion on tasks (project_id, completed_at) where status = 'done' and trashed_at is null;
    `);
  }

  override down(): void {
    this.addSql('drop index events_changing_status, tasks_by_completion');
  }
}
