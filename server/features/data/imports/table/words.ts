import { fold } from '#common/text';

const MAX_KEY_LENGTH = 100;

/** What is left of a header or a keyword without its case, accents, spaces and punctuation. */
export const wordKey = (text: string): string =>
  fold(text.slice(0, MAX_KEY_LENGTH)).replace(/[^\p{L}\p{M}\p{N}]|\ufe0f/gu, '');

/** Finds what a word stands for, in any spelling. Each meaning lists its words, with commas between them. */
export function vocabulary<T extends string>(words: Record<T, string>): (word: string) => T | undefined {
  const meanings = new Map<string, T>();
  for (const [meaning, list] of Object.entries<string>(words)) {
    for (const word of list.split(',')) meanings.set(wordKey(word.trim()), meaning as T);
  }
  return remembering((word) => meanings.get(wordKey(word)));
}

const MAX_REMEMBERED = 5000;

/** A column repeats a few values many times. The memory is bounded, as a process reads many files. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    if (known.size === MAX_REMEMBERED) known.clear();
    const value = read(text);
    if (text.length <= MAX_KEY_LENGTH) known.set(text, value);
    return value;
  };
}
