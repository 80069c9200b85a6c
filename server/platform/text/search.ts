import { deburr } from 'es-toolkit';
import { allOf, type Sql, sql } from '../database/sql.ts';

const MAX_WORDS = 8;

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
  const words = fold(search).split(/\s+/).filter(Boolean).slice(0, MAX_WORDS);
  return allOf(...words.map((word) => sql`${column} like ${`%${word.replace(/[\\%_]/g, '\\$&')}%`}`));
}

/** Sorts by the start of a `search_text` column, the same way under every locale. */
export const alphabetical = (column: Sql): Sql => sql`left(${column}, 120) collate "C"`;
