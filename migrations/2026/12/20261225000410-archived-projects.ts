import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql('alter table projects add archived_at timestamptz');
  }

  override down(): void {
    this.addSql('alter table projects drop archived_at');
  }
}
