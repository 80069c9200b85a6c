import { isEqual, uniqWith } from 'es-toolkit';
import { diffIndices } from 'node-diff3';
import { AppError } from '../errors.ts';

/** Diffing is quadratic or worse, so a longer stretch between the first and last change counts as one change. */
const MAX_DIFFED_LINES = 1000;

/** Replaces the base's lines from `start` up to `end`. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

/**
 * Both edits of `base`, or undefined when they change the same line or add lines at the same place.
 * Not plain diff3, for which changes to neighbouring lines clash too.
 */
export function mergeText(base: string, ours: string, theirs: string): string | undefined {
  if (theirs === base || theirs === ours) return ours;
  const lines = base.split('\n');
  const hunks = uniqWith(
    [ours, theirs].flatMap((text) => hunksOf(lines, text.split('\n'))),
    isEqual,
  );
  hunks.sort((a, b) => a.start - b.start || a.end - b.end);

  const merged: string[][] = [];
  let last: Hunk | undefined;
  for (const hunk of hunks) {
    if (last && (hunk.start < last.end || hunk.end === last.start)) return undefined;
    merged.push(lines.slice(last?.end, hunk.start), hunk.lines);
    last = hunk;
  }
  return [...merged, lines.slice(last?.end)].flat().join('\n');
}

function hunksOf(base: string[], edited: string[]): Hunk[] {
  const shorter = Math.min(base.length, edited.length);
  let [head, tail] = [0, 0];
  while (head < shorter && base[head] === edited[head]) head++;
  while (tail < shorter - head && base.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  const [before, after] = [base.slice(head, base.length - tail), edited.slice(head, edited.length - tail)];
  if (Math.max(before.length, after.length) > MAX_DIFFED_LINES)
    return [{ start: head, end: head + before.length, lines: after }];

  return diffIndices(before, after).flatMap(({ buffer1: [offset, length], buffer2Content: lines }) => {
    const start = head + offset;
    // Line by line where that fits, so that an edit which was already merged merges again as itself.
    if (length === lines.length)
      return lines.map((line, at) => ({ start: start + at, end: start + at + 1, lines: [line] }));
    return { start, end: start + length, lines };
  });
}

type Texts<Key extends string> = Partial<Record<Key, string | null>>;

/**
 * The edit, with each text that has a base merged into what is stored now. Null and empty text are the same here.
 * Throws CONFLICT, with the stored texts, when any of them clash.
 */
export function mergeEdit<Key extends string, Edit extends Texts<Key>>(
  stored: NoInfer<Texts<Key>>,
  edit: Edit,
  base: Texts<Key>,
): Edit {
  const merged: Texts<Key> = {};
  const [fields, current]: [Record<string, string>, Record<string, string>] = [{}, {}];
  for (const key of Object.keys(base) as Key[]) {
    if (base[key] === undefined || edit[key] === undefined) continue;
    const text = mergeText(base[key] ?? '', edit[key] ?? '', stored[key] ?? '');
    if (text === undefined) [fields[key], current[key]] = ['was changed by someone else', stored[key] ?? ''];
    else if (text !== (edit[key] ?? '')) merged[key] = text || null;
  }
  if (Object.keys(fields).length > 0) throw new AppError('CONFLICT', 'conflict', { fields, current });
  return { ...edit, ...merged };
}
