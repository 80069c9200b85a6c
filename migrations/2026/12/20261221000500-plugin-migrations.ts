import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table plugin_migrations (
        plugin text not null,
        id text not null,
        applied_at timestamptz not null,
        primary key (plugin, id)
      );
    `);
  }

  /** Forgetting a plugin's migrations while its tables stay would keep it from ever starting again. */
  override down(): void {
    this.addSql(`
      do $$ begin
        if exists (select from plugin_migrations) then
          raise 'first revert the plugins, with: taskflow migrate down --plugin %',
            (select min(plugin) from plugin_migrations);
        end if;
      end $$;
      drop table plugin_migrations;
    `);
  }
}
