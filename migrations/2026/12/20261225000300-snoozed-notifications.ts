import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table notifications add snoozed_until timestamptz, add dismissed_at timestamptz;
      create index notifications_snoozed on notifications (snoozed_until) where snoozed_until is not null;
    `);
  }

  override down(): void {
    this.addSql('alter table notifications drop snoozed_until, drop dismissed_at');
  }
}
