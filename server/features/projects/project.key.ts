import type { Context } from '../../platform/context.ts';
import { sql } from '../../platform/database/sql.ts';
import { fold } from '../../platform/text/search.ts';

/** The name's first three Latin letters, with a number if the person owns a project with that key already. */
export async function suggestKey({ db, actor }: Context, name: string): Promise<string> {
  const stem =
    fold(name)
      .replace(/[^a-z]/g, '')
      .slice(0, 3)
      .toUpperCase() || 'TASK';
  const rows = await db.rows<{ key: string }>(
    sql`select key from projects where owner_id = ${actor.id} and starts_with(key, ${stem})`,
  );
  const taken = new Set(rows.map(({ key }) => key));
  let key = stem;
  for (let nth = 2; taken.has(key); nth++) key = `${stem}${nth}`;
  return key;
}
