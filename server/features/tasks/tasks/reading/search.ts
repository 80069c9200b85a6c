import { parseIdentifier } from '#common/identifiers';
import type { Context } from '#platform/context';
import { allOf, joinSql, type Sql, sql } from '#platform/database/sql';
import { ExtensionPoint } from '#platform/extension-point';
import { matchesSearch } from '#platform/text/search';
import { tasksCalled } from './identifiers.ts';

/** Further texts that find a task: a select of the task's id and a `search_text`, each with an index. */
export const taskTexts = new ExtensionPoint<Sql>();

/**
 * Holds for a row of `tasks t` that has all the words in one of its texts, or has or had exactly this identifier.
 * `among` picks the tasks to look at, which keeps PostgreSQL from finding a common word in everyone's tasks first.
 * Without it each row is tested in turn, which suits a list that is short already.
 */
export function matchesTaskSearch(ctx: Context, search: string, among?: Sql): Sql {
  if (search.trim() === '') return among ?? sql`true`;
  const further = taskTexts.in(ctx).map(
    (texts) => sql`exists (select from (${texts}) as texts (task_id, words)
      where texts.task_id = t.id and ${matchesSearch(sql`texts.words`, search)})`,
  );
  const ways = [matchesSearch(sql`t.search_text`, search), ...further, ...hasIdentifier(ctx, search)];
  if (!among) return sql`(${joinSql(ways, ' or ')})`;

  // One select for each way, as no index can serve their `or`.
  const selects = ways.map((way) => sql`select t.id from tasks t where ${allOf(among, way)}`);
  return sql`t.id in (${joinSql(selects, ' union all ')})`;
}

function hasIdentifier(ctx: Context, search: string): Sql[] {
  const { key, number } = parseIdentifier(search) ?? {};
  return key ? [sql`t.id = any(array(${tasksCalled(ctx, sql`${key}`, sql`${number}`)}))`] : [];
}
