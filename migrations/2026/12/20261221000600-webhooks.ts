import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table webhooks (
        id uuid primary key,
        project_id uuid not null references projects on delete cascade,
        creator_id uuid references users on delete set null,
        name text not null,
        search_text text not null,
        url text not null,
        event_types text[],
        paused boolean not null,
        secret text not null,
        previous_secret text,
        created_at timestamptz not null,
        url_changed_at timestamptz,
        secret_rotated_at timestamptz
      );
      create index webhooks_by_project on webhooks (project_id);

      create table webhook_deliveries (
        id uuid primary key,
        webhook_id uuid not null references webhooks on delete cascade,
        event_id uuid not null,
        event_type text not null,
        manual boolean not null default false,
        request_body text,
        status text not null default 'pending',
        attempts integer not null default 0,
        problem text,
        error_code text,
        response_status integer,
        response_body text,
        duration_ms integer,
        created_at timestamptz not null,
        attempted_at timestamptz
      );
      create index webhook_deliveries_by_webhook on webhook_deliveries (webhook_id, id);
    `);
  }

  override down(): void {
    this.addSql('drop table webhook_deliveries, webhooks');
  }
}
