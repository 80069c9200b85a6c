import type { Context } from './context.ts';
import { sql } from './database/sql.ts';
import { semaphore } from './semaphore.ts';
import { Spool } from './spool.ts';

const PIECE_CHARACTERS = 65_536;

/** Each holds a connection of the pool, and a page of rows in memory. */
const snapshots = semaphore(2);

/**
 * Text of any length, written from the database as it stood at one moment. It goes to a temporary file, so that a slow
 * reader holds no snapshot open. The caller closes it.
 */
export function spoolSnapshot(
  outer: Context,
  write: (ctx: Context) => AsyncIterable<string>,
): Promise<Spool> {
  return snapshots(async () => {
    let spool: Spool | undefined;
    try {
      return await outer.transaction(async (ctx) => {
        await ctx.db.rows(sql`set transaction isolation level repeatable read, read only`);
        return (spool = await Spool.of(inPieces(write(ctx))));
      });
    } catch (error) {
      await spool?.close();
      throw error;
    }
  });
}

/** Each piece costs a write to the file. */
async function* inPieces(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let piece = '';
  for await (const text of texts) {
    piece += text;
    if (piece.length < PIECE_CHARACTERS) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}
