/** Of a long start that both texts share, so many words and spaces are shown. More could push the difference out of sight. */
const LEAD = 24;

/** A word, or else one character. In a script without spaces, each character stands alone. */
const PIECE = /(?:(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}])[\p{L}\p{N}\p{M}])+|.[\p{M}\u200d]*/gsu;

/** A text, cut where it starts and ends to differ from another. */
export function differenceOf(text: string, other: string): Record<'before' | 'own' | 'after', string> {
  if (text === other) return { before: text, own: '', after: '' };
  const [ours, theirs] = [text.match(PIECE) ?? [], other.match(PIECE) ?? []];
  const shorter = Math.min(ours.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < shorter && ours[head] === theirs[head]) head++;
  while (tail < shorter - head && ours.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const start = head > 2 * LEAD ? head - LEAD : 0;
  return {
    before: (start > 0 ? '…' : '') + ours.slice(start, head).join(''),
    own: ours.slice(head, ours.length - tail).join(''),
    after: ours.slice(ours.length - tail).join(''),
  };
}
