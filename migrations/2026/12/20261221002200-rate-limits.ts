import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table rate_limits (
        digest text primary key,
        attempts integer not null,
        ends_at timestamptz not null
      );
    `);
  }

  override down(): void {
    this.addSql('drop table rate_limits');
  }
}
