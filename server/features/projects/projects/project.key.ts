import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { fold } from '#platform/text/search';

/**
 * The name's first three Latin letters, with a number if any project has that key, even one in the trash.
 * Call it in the transaction that makes the project, which holds the key until it ends.
 */
export async function generateKey(ctx: Context, name: string): Promise<string> {
  const stem =
    fold(name)
      .replace(/[^a-z]/g, '')
      .slice(0, 3)
      .toUpperCase() || 'TASK';
  const rows = await ctx.db.rows<{ key: string }>(
    sql`select key from projects where starts_with(key, ${stem})`,
  );
  const taken = new Set(rows.map(({ key }) => key));
  for (let nth = 1; ; nth++) {
    const key = nth === 1 ? stem : `${stem}${nth}`;
    // Whoever held the key a moment ago may have stored it since the list was read.
    if (!taken.has(key) && (await holdKey(ctx, key)) && !(await isStored(ctx, key))) return key;
  }
}

/** Keeps others from generating the key until this transaction ends. It never waits, as an import holds its keys for long. */
export async function holdKey({ db }: Context, key: string): Promise<boolean> {
  const held = await db.rows(
    sql`select where pg_try_advisory_xact_lock(hashtextextended(${`project key ${key}`}, 0))`,
  );
  return held.length > 0;
}

async function isStored({ db }: Context, key: string): Promise<boolean> {
  return (await db.rows(sql`select from projects where key = ${key} limit 1`)).length > 0;
}
