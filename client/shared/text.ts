export { fold, foldCase, hasWords as matchesWords, sortKeyOf } from '#common/text';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u202b\u202e\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** `<bdi>` for plain text: within a sentence, it runs in its own direction and leaves the words around it in order. */
export const isolate = (text: string): string => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

/** Two versions as one: the lines that they start and end with once, and between those the first's, then the second's. */
export function joinVersions(first: string, second: string): string {
  const [a, b] = [first.split('\n'), second.split('\n')];
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const own = a.slice(0, a.length - tail);
  const changed = new Set(own.slice(head));
  const differing = b.slice(head, b.length - tail).filter((line) => !line || !changed.has(line));
  return [...own, ...differing, ...b.slice(b.length - tail)].join('\n');
}
