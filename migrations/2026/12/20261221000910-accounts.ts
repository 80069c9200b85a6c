import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      alter table users
        add time_zone_follows_device boolean not null default true,
        add is_administrator boolean not null default false,
        add is_seeded boolean not null default false;

      -- A seed stamps its accounts and its own row with one instant. The Go service's demo is known by its email.
      update users u set is_seeded = true from app_seed_state s
      where u.created_at = s.applied_at or u.email = 'test@example.com';

      alter table user_sessions add browser text, add system text, add refreshed_at timestamptz;

      create table installation (
        id text primary key,
        registration text not null,
        is_adopted boolean not null
      );
      insert into installation values ('this', 'open', to_regclass('schema_migrations') is not null);

      create table password_resets (
        digest text primary key,
        user_id uuid not null references users on delete cascade,
        expires_at timestamptz not null
      );
      create index password_resets_by_user on password_resets (user_id);
    `);
  }

  override down(): void {
    this.addSql(`
      drop table password_resets, installation;
      alter table user_sessions drop browser, drop system, drop refreshed_at;
      alter table users drop time_zone_follows_device, drop is_administrator, drop is_seeded;
    `);
  }
}
