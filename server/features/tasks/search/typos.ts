// A typo is a letter that is missing, added or wrong, or two neighbours that are swapped. All text here is folded.

const MAX_LETTERS = 40;

export const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** How many typos a word may have. A number has none: 42 is no way to write 43. */
export function typosAllowedIn(word: string): number {
  const { length } = Array.from(word);
  if (length < 3 || length > MAX_LETTERS || /\p{N}/u.test(word)) return 0;
  return length < 8 ? 1 : 2;
}

/** Makes a function that counts the typos by which `typed` misses a word, or Infinity where they are too many. */
export function typosOf(typed: string): (word: string) => number {
  const [letters, allowed] = [Array.from(typed), typosAllowedIn(typed)];
  return (word) => {
    if (word.includes(typed)) return 0;
    if (allowed === 0 || word.length < letters.length - allowed) return Infinity;
    const others = Array.from(word);
    const distances = distancesToStarts(letters, others.slice(0, letters.length + allowed));
    // A longer word may be the start of one, as in a search. A short one would fit the start of too many.
    const count = letters.length >= 5 ? Math.min(...distances) : (distances[others.length] ?? Infinity);
    return count <= allowed ? count : Infinity;
  };
}

/** The optimal string alignment distance from `a` to each start of `b`, by its length. */
function distancesToStarts(a: string[], b: string[]): number[] {
  let [older, last]: [number[], number[]] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (row: number[], j: number): number => row[j] ?? Infinity;
  for (const [i, letter] of a.entries()) {
    const row = [i + 1];
    for (const [j, other] of b.entries()) {
      const swap = letter === b[j - 1] && a[i - 1] === other ? at(older, j - 1) + 1 : Infinity;
      row.push(Math.min(at(last, j) + Number(letter !== other), at(last, j + 1) + 1, at(row, j) + 1, swap));
    }
    [older, last] = [last, row];
  }
  return last;
}

/** LIKE patterns for a text with a word that is at most one typo from this one. The trigram index serves each. */
export function patternsNear(word: string): string[] {
  const letters = Array.from(word);
  const edited = (at: number, removed: number, ...added: string[]): string =>
    letters.toSpliced(at, removed, ...added).join('');
  const spellings = letters.flatMap((letter, at) => [
    edited(at, 1),
    edited(at, 2, letters[at + 1] ?? '', letter),
    // At either end, the word without that letter covers these.
    ...(at > 0 && at < letters.length - 1 ? [edited(at, 1, '_')] : []),
    ...(at > 0 ? [edited(at, 0, '_')] : []),
  ]);
  // Without three letters in a row, only the start of a word gives a trigram.
  return [...new Set(spellings)].flatMap((each) =>
    /[^_]{3}/u.test(each) ? `%${each}%` : [`${each}%`, `% ${each}%`],
  );
}
