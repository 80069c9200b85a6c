import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table tasks add estimate double precision;
      create index tasks_by_estimate on tasks (project_id, estimate) where estimate is not null;
    `);
  }

  override down(): void {
    this.addSql('alter table tasks drop estimate');
  }
}
