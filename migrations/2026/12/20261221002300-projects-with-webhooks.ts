import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table projects add has_had_webhooks boolean not null default false;
      update projects set has_had_webhooks = true where id in (select project_id from webhooks);
    `);
  }

  override down(): void {
    this.addSql('alter table projects drop has_had_webhooks');
  }
}
