import { plainTextOf } from '#common/markdown/index';
import { rangesOf } from '#common/matches';
import { fold } from '#common/text';
import { MAX_NAME_LENGTH } from '#platform/validation';

/** The characters to show before a match, and from its start on. A phone shows little more than the first. */
const [BEFORE, AFTER] = [30, 130];
/** A long text is looked through in pieces, which overlap by the longest word that can be searched for. */
const PIECE = 4 * MAX_NAME_LENGTH;

/** One short line of a Markdown text, around the first of these folded words that it holds. */
export function passageAround(source: string, words: string[]): string | undefined {
  for (let start = 0; start < source.length; start += PIECE - MAX_NAME_LENGTH) {
    if (!holdsAny(source.slice(start, start + PIECE), words)) continue;
    const [from, to] = [Math.max(0, start - 2 * BEFORE), start + PIECE + AFTER];
    const piece = source.slice(from, to).toWellFormed();
    const plain = plainTextOf(piece);
    // A search also finds what is not shown as words, such as a link's address.
    const line = (holdsAny(plain, words) ? plain : piece).replace(/\s+/g, ' ').trim();
    return cut(line, words, { isStart: from === 0, isEnd: to >= source.length });
  }
  return undefined;
}

function holdsAny(text: string, words: string[]): boolean {
  const folded = fold(text);
  return words.some((word) => folded.includes(word));
}

/** Cuts between words, where there is a space nearby. */
function cut(
  line: string,
  words: string[],
  { isStart, isEnd }: Record<'isStart' | 'isEnd', boolean>,
): string {
  const [at = 0, end = 0] = rangesOf(line, words)[0] ?? [];
  let before = line.slice(Math.max(0, at - BEFORE), at);
  let after = line.slice(end, Math.max(end, at + AFTER));
  const [hasStart, hasEnd] = [isStart && before.length === at, isEnd && end + after.length === line.length];
  if (!hasStart) before = `…${before.replace(/^\S*\s|^[\udc00-\udfff]/, '')}`;
  if (!hasEnd) after = `${after.replace(/\s\S*$|[\ud800-\udbff]$/, '')}…`;
  return before + line.slice(at, Math.min(end, at + MAX_NAME_LENGTH)).toWellFormed() + after;
}
