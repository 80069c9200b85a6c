import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table events add task_id uuid;
      update events set task_id = subject_id where type like 'task.%';
      create index events_by_task on events (task_id, number);
    `);
  }

  override down(): void {
    this.addSql('alter table events drop task_id');
  }
}
