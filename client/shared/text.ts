export { fold, foldCase, hasWords as matchesWords, sortKeyOf } from '../../common/text.ts';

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
