import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table idempotency_keys (
        id text primary key,
        user_id uuid,
        fingerprint text not null,
        status smallint,
        headers jsonb not null,
        body bytea not null,
        further_chunks integer not null,
        expires_at timestamptz not null
      );
      create index idempotency_keys_by_expiry on idempotency_keys (expires_at);

      create table idempotency_chunks (
        key_id text not null references idempotency_keys on delete cascade,
        number integer not null,
        bytes bytea not null,
        primary key (key_id, number)
      );
    `);
  }

  override down(): void {
    this.addSql('drop table idempotency_chunks, idempotency_keys');
  }
}
