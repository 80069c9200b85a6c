/** Text without case or accents, for matching and sorting what is already on screen. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

export function matchesWords(text: string, search: string): boolean {
  const folded = fold(text);
  return fold(search)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

/** Two versions as one: the lines that they start and end with once, and between those the first's, then the second's. */
export function joinVersions(first: string, second: string): string {
  const [a, b] = [first.split('\n'), second.split('\n')];
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const own = a.slice(0, a.length - tail);
  const differing = b.slice(head, b.length - tail).filter((line) => !line || !own.includes(line, head));
  return [...own, ...differing, ...b.slice(b.length - tail)].join('\n');
}
