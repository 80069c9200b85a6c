// A field knows only `\n` as the end of a line, while a stored text may have `\r\n` or `\r`.

const LINE_END = /\r\n?|\n/g;

export const asShown = (stored: string): string => stored.replace(/\r\n?/g, '\n');

/** The one stretch of `before` that must be replaced to get `after`. */
export function differenceOf(before: string, after: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

const breaksIn = (text: string): number => text.split('\n').length - 1;

/** What to store once the field that showed `stored` has `edited`. Lines keep their ends, and a new one takes its neighbour's. */
export function asStored(edited: string, stored: string): string {
  if (!stored.includes('\r')) return edited;
  const shown = asShown(stored);
  const { from, to, insert } = differenceOf(shown, edited);
  const old: string[] = stored.match(LINE_END) ?? [];
  const [first, last] = [breaksIn(shown.slice(0, from)), breaksIn(shown.slice(0, to))];
  const typed = Array.from(
    { length: breaksIn(insert) },
    (_, nth) => old[Math.min(first + nth, last)] ?? old.at(-1),
  );
  const ends = [...old.slice(0, first), ...typed, ...old.slice(last)];
  const lines = edited.split('\n');
  // A `\r` straight before a `\n` would make one end of two.
  const endOf = (nth: number): string =>
    ends[nth] === '\n' && ends[nth - 1] === '\r' && !lines[nth] ? '\r\n' : (ends[nth] ?? '');
  return lines.map((line, nth) => line + endOf(nth)).join('');
}
