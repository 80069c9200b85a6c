import { without } from 'es-toolkit';
import type { Context } from '#platform/context';
import { allOf, joinSql, type Sql, sql, trusted } from '#platform/database/sql';
import { patternsNear, typosAllowedIn } from './typos.ts';

// These bound the work, however many tasks there are and however long.
const MAX_CANDIDATES = trusted('1000');
const MAX_CHARACTERS = trusted('1000');
const MAX_HITS = trusted('5000');
const MAX_INDEXED_WORDS = 3;

export interface Candidate {
  id: string;
  /** The start of its `search_text`, whose first line is the title. */
  text: string;
  updatedAt: Date;
}

/**
 * The tasks `among` that may hold these words. The index finds those that are one typo a word away, however old.
 * For rougher spellings there are the last changed.
 */
export function readCandidates(ctx: Context, among: Sql, words: string[]): Promise<Candidate[]> {
  const patterns = words
    .filter(({ length }) => length > 3)
    .toSorted((a, b) => b.length - a.length)
    .slice(0, MAX_INDEXED_WORDS)
    .map((word) => (typosAllowedIn(word) ? patternsNear(word) : [`%${word}%`]));
  const lastChanged = sql`select t.id from tasks t where ${among} order by t.updated_at desc`;
  const pools = [lastChanged, ...patterns.map((each) => foundBy(each, among, without(patterns, each)))].map(
    (pool) => sql`(${pool} limit ${MAX_CANDIDATES})`,
  );
  return ctx.db.rows(sql`
    select t.id, left(t.search_text, ${MAX_CHARACTERS}) as text, t.updated_at as "updatedAt"
    from tasks t where t.id = any(array(${joinSql(pools, ' union all ')}))`);
}

/**
 * Asks the index for one pattern at a time, and tests the other words on a bounded number of rows. Given all the patterns
 * and a limit, PostgreSQL would expect early hits and test every task against each. `materialized` and `offset 0` keep it from that.
 */
const foundBy = (patterns: string[], among: Sql, others: string[][]): Sql => sql`
  with hits as materialized (
    select hit.* from unnest(${patterns}::text[]) as pattern cross join lateral (
      select t.id, t.search_text from tasks t where ${among} and t.search_text like pattern offset 0) as hit)
  select id from (select * from hits limit ${MAX_HITS}) as hit
  where ${allOf(...others.map((each) => sql`left(search_text, ${MAX_CHARACTERS}) like any(${each})`))}`;
