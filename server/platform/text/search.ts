import { fold } from '#common/text';
import { allOf, type Sql, sql, trusted } from '../database/sql.ts';

export { fold };

// An index can serve a condition on one word. Further words share one, which bounds the kinds of statement.
const MAX_SEPARATE_WORDS = 8;

/** The value of a `search_text` column. It starts with the first part, so it also sorts by that. */
export const searchTextOf = (...parts: (string | null | undefined)[]): string =>
  fold(parts.filter(Boolean).join('\n'));

/** Requires each word of the search somewhere in the column. Punctuation matches only itself. */
export function matchesSearch(column: Sql, search: string): Sql {
  const words = fold(search).split(/\s+/).filter(Boolean);
  const patterns = words.map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
  const further = patterns.splice(MAX_SEPARATE_WORDS);
  return allOf(
    ...patterns.map((pattern) => sql`${column} like ${pattern}`),
    further.length > 0 && sql`${column} like all(${further})`,
  );
}

/**
 * Sorts by the first line of a `search_text` column as `sortKeyOf` does, the same way under every locale.
 * An index holds this expression, so a change to it needs a migration.
 */
export const alphabetical = (column: string): Sql =>
  trusted(String.raw`regexp_replace(
    regexp_replace(left(split_part(${column}, chr(10), 1), 120) collate "C", '[0-9]+', '0000000000000000000\&', 'g'),
    '0*([0-9]{20,})', '\1', 'g')`);
