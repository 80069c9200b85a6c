import { uniq } from 'es-toolkit';
import { MEBIBYTE } from '#common/limits';
import type { Context } from '../context.ts';
import { batch } from '../database/batch.ts';
import { columnsOf } from '../database/columns.ts';
import { type Sql, sql } from '../database/sql.ts';
import type { Store } from '../database/transaction.ts';
import { found } from '../errors.ts';
import type { Answer } from '../http/answer.ts';
import { IdempotencyKey } from './key.entity.ts';

export type KeyUse = Pick<IdempotencyKey, 'id' | 'userId' | 'fingerprint' | 'expiresAt'>;

const CHUNK_BYTES = MEBIBYTE / 2;
const NO_BYTES = Buffer.alloc(0);
const COLUMNS = columnsOf(IdempotencyKey, 'k');

/** Always reads anew. A key that has expired is removed, so that it can be used again. */
export async function findKey({ runtime }: Context, id: string): Promise<IdempotencyKey | undefined> {
  const { db } = runtime;
  const row = await batch(db, findKey, id, async (ids) => {
    // The subquery hides the number of ids from PostgreSQL, which would otherwise plan anew for each.
    const rows = await db.rows<IdempotencyKey>(
      sql`select ${COLUMNS} from idempotency_keys k where k.id = any((select ${ids}::text[])::text[])`,
    );
    return ids.map((asked) => rows.find((each) => each.id === asked));
  });
  const now = runtime.clock();
  if (!row || row.expiresAt > now) return row;
  await db.rows(sql`delete from idempotency_keys where id = ${id} and expires_at <= ${now}`);
  return undefined;
}

const insertion = (use: KeyUse, status: number | null, headers: object, body: Buffer): Sql => sql`
  insert into idempotency_keys (id, user_id, fingerprint, status, headers, body, further_chunks, expires_at)
  values (${use.id}, ${use.userId}, ${use.fingerprint}, ${status}, ${JSON.stringify(headers)}, ${body}, 0, ${use.expiresAt})`;

/** Takes a key ahead of its reply. False if another request has it. */
export async function claimKey(db: Store, use: KeyUse): Promise<boolean> {
  const claimed = await db.rows(
    sql`${insertion(use, null, {}, NO_BYTES)} on conflict do nothing returning id`,
  );
  return claimed.length > 0;
}

export const claimRelease = ({ id, expiresAt }: KeyUse): Sql =>
  sql`delete from idempotency_keys where id = ${id} and status is null and expires_at = ${expiresAt}`;

/** Stores the reply without these secrets. The transaction fails if the key is in use. */
export async function saveAnswer(
  transaction: Store,
  use: KeyUse,
  { status, headers = {}, body = '' }: Answer,
  secrets: string[],
): Promise<void> {
  const chunks = chunksOf(typeof body === 'string' ? [body] : body(), secrets);
  const first = await chunks.next();
  transaction.write(insertion(use, status, headers, first.done ? NO_BYTES : first.value));
  let count = 0;
  for await (const chunk of chunks) {
    await transaction.rows(
      sql`insert into idempotency_chunks (key_id, number, bytes) values (${use.id}, ${++count}, ${chunk})`,
    );
  }
  if (count > 0)
    transaction.write(sql`update idempotency_keys set further_chunks = ${count} where id = ${use.id}`);
}

/** Each piece must hold whole JSON strings, or a secret could lie across two. */
async function* chunksOf(
  pieces: Iterable<string> | AsyncIterable<Buffer>,
  secrets: string[],
): AsyncGenerator<Buffer> {
  // Longest first, as a link holds its token.
  const asJson = uniq(secrets)
    .map((each) => JSON.stringify(each).slice(1, -1))
    .sort((a, b) => b.length - a.length);
  for await (const piece of pieces) {
    const bytes = Buffer.from(asJson.reduce((text, secret) => text.replaceAll(secret, ''), piece.toString()));
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
      yield bytes.subarray(start, start + CHUNK_BYTES);
  }
}

export function storedBody(db: Store, { id, body, furtherChunks }: IdempotencyKey): Answer['body'] {
  if (furtherChunks === 0) return body.length > 0 ? body.toString() : undefined;
  return async function* () {
    yield body;
    for (let number = 1; number <= furtherChunks; number++) {
      const [chunk] = await db.rows<{ bytes: Buffer }>(
        sql`select bytes from idempotency_chunks where key_id = ${id} and number = ${number}`,
      );
      yield found(chunk).bytes;
    }
  };
}
