import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create index tasks_by_last_day on tasks (project_id, greatest(start_date, due_date))
        where greatest(start_date, due_date) is not null;
    `);
  }

  override down(): void {
    this.addSql('drop index tasks_by_last_day');
  }
}
