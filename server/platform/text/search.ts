import { deburr } from 'es-toolkit';
import { allOf, type Sql, sql } from '../database/sql.ts';

// An index can serve a condition on one word. Further words share one, which bounds the kinds of statement.
const MAX_SEPARATE_WORDS = 8;

/**
 * Text without case or accents. It is folded here, not in SQL, where the result would depend on the locale.
 * Its output is stored in `search_text` columns, so a change to it needs a migration that refills them.
 */
export function fold(text: string): string {
  // Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks are letters.
  const unmarked = text.normalize('NFKD').replace(/[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g, '');
  return unmarked
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(/[\u00df-\u017f]/g, deburr)
    .normalize('NFC');
}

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

/** `matchesSearch`, for a short list that is in memory already. */
export const hasWords = (text: string, search: string): boolean =>
  fold(search)
    .split(/\s+/)
    .every((word) => fold(text).includes(word));

/** Sorts by the start of a `search_text` column, the same way under every locale. */
export const alphabetical = (column: Sql): Sql => sql`left(${column}, 120) collate "C"`;
