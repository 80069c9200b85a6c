import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { References } from '../database/reference.ts';

/** A key that a request has used, with its reply. */
@Entity({ tableName: 'idempotency_keys' })
@Index({ name: 'idempotency_keys_by_expiry', properties: ['expiresAt'] })
export class IdempotencyKey {
  /** A digest of the key and its owner. */
  @PrimaryKey({ type: 'text' })
  id!: string;

  @Property({ type: 'uuid', nullable: true })
  userId!: string | null;

  @Property({ type: 'text' })
  fingerprint!: string;

  /** Null while the key is only claimed. */
  @Property({ type: 'smallint', nullable: true })
  status!: number | null;

  @Property({ type: 'jsonb' })
  headers!: Record<string, string>;

  /** The body's first chunk. Nearly always that is all of it. */
  @Property({ type: 'blob' })
  body!: Buffer;

  @Property({ type: 'integer' })
  furtherChunks!: number;

  @Property({ type: 'timestamptz' })
  expiresAt!: Date;
}

/** The rest of a long reply, which is never read or written whole. */
@Entity({ tableName: 'idempotency_chunks' })
export class IdempotencyChunk {
  @References(() => IdempotencyKey, { primary: true })
  keyId!: string;

  /** From 1. */
  @PrimaryKey({ type: 'integer', autoincrement: false })
  number!: number;

  @Property({ type: 'blob' })
  bytes!: Buffer;
}
