import { deburr } from 'es-toolkit';

/** Normalising sorts each run of marks, in quadratic time. No script stacks more than Unicode's bound of 30. */
export const normalized = (text: string, form: 'NFC' | 'NFKC' | 'NFKD'): string =>
  text.replace(/([\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]+/gu, '$1').normalize(form);

/** Text without case. Two names that are equal so are twins; "schön" and "schon" are different words. */
export const foldCase = (text: string): string => normalized(text.toLowerCase().replaceAll('ς', 'σ'), 'NFC');

/**
 * Text without case or accents. It is folded here, not in SQL, where the result would depend on the locale.
 * Its output is stored in `search_text` columns, so a change to it needs a migration that refills them.
 */
export function fold(text: string): string {
  // Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks are letters.
  const unmarked = normalized(text, 'NFKD').replace(/[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g, '');
  const lower = unmarked
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(/[\u00df-\u017f]/g, deburr);
  return normalized(lower, 'NFC');
}

/** Whether each word of the search is somewhere in the text, whatever its case or accents. */
export function hasWords(text: string, search: string): boolean {
  const folded = fold(text);
  return fold(search)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

/**
 * Compare these to sort names. Numbers are padded, so that "Step 2" comes before "Step 10".
 * The server's `alphabetical` gives the same order in SQL.
 */
export const sortKeyOf = (name: string): string =>
  Array.from(fold(name).split('\n', 1).join())
    .slice(0, 120)
    .join('')
    .replace(/\d+/g, (digits) => digits.replace(/^0+/, '').padStart(20, '0'))
    // JavaScript would put these after an emoji, whose UTF-16 units are lower than its code point.
    .replace(/[\ue000-\uffff]/g, '\ud7ff$&');
