import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql('alter table webhooks add gone_at timestamptz, add wait_until timestamptz');
  }

  override down(): void {
    this.addSql('alter table webhooks drop gone_at, drop wait_until');
  }
}
