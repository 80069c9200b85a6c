import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql('alter table users add deactivated_at timestamptz');
  }

  override down(): void {
    this.addSql('alter table users drop deactivated_at');
  }
}
