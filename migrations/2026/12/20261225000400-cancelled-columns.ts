import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql('alter table board_columns add cancelled boolean not null default false');
  }

  override down(): void {
    this.addSql('alter table board_columns drop cancelled');
  }
}
