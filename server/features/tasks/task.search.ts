import type { Context } from '../../platform/context.ts';
import { joinSql, type Sql, sql } from '../../platform/database/sql.ts';
import { ExtensionPoint } from '../../platform/extension-point.ts';
import { matchesSearch } from '../../platform/text/search.ts';

/**
 * Further texts that find a task: a select of the task's id and a `search_text`, each with an index.
 * It must have no `where`, which would keep PostgreSQL from starting at whichever of the two is more selective.
 */
export const taskTexts = new ExtensionPoint<Sql>();

/** Holds for a row of `tasks t` that has all the words in one of its texts, or exactly this identifier. */
export function matchesTaskSearch(ctx: Context, search: string): Sql {
  if (search.trim() === '') return sql`true`;
  const texts = joinSql([sql`select id, search_text from tasks`, ...taskTexts.in(ctx)], ' union all ');
  const byText = sql`
    select task_id from (${texts}) as texts (task_id, words) where ${matchesSearch(sql`texts.words`, search)}`;

  const [, key, number] = /^([a-z][a-z\d]*)-(\d{1,9})$/i.exec(search.trim()) ?? [];
  if (!key) return sql`t.id in (${byText})`;
  return sql`t.id in (${byText} union all
    select named.id from projects keyed join tasks named on named.project_id = keyed.id
    where keyed.key = ${key.toUpperCase()} and named.number = ${Number(number)})`;
}
