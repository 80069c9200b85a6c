import type { Context } from '#platform/context';
import { allOf, joinSql, type Sql, sql, trusted } from '#platform/database/sql';
import { patternsNear, typosAllowedIn } from './typos.ts';

// These bound the work, however many tasks there are and however long. docs/users/search.md states them.
const MAX_CANDIDATES = trusted('1000');
const MAX_CHARACTERS = trusted('1000');
const MAX_INDEXED_WORDS = 3;

export interface Candidate {
  id: string;
  /** The start of its `search_text`, whose first line is the title. */
  text: string;
  updatedAt: Date;
}

/**
 * The tasks `among` that may hold these words. The index finds those that are one typo a word away,
 * however old. For rougher spellings there are the last changed.
 */
export function readCandidates(ctx: Context, among: Sql, words: string[]): Promise<Candidate[]> {
  const conditions = words
    .toSorted((a, b) => b.length - a.length)
    .filter(({ length }) => length > 3)
    .slice(0, MAX_INDEXED_WORDS)
    .map((word) => sql`t.search_text like any(${typosAllowedIn(word) ? patternsNear(word) : [`%${word}%`]})`);
  const pools = [
    sql`select t.id from tasks t where ${among} order by t.updated_at desc`,
    ...(conditions.length > 0 ? [sql`select t.id from tasks t where ${allOf(among, ...conditions)}`] : []),
  ].map((pool) => sql`(${pool} limit ${MAX_CANDIDATES})`);
  return ctx.db.rows(sql`
    select t.id, left(t.search_text, ${MAX_CHARACTERS}) as text, t.updated_at as "updatedAt"
    from tasks t where t.id = any(array(${joinSql(pools, ' union all ')}))`);
}
