import { diffArrays } from 'diff';
import { AppError } from '../errors.ts';

/** Bounds the time that a diff takes. With more lines added and removed, all from the first to the last is one change. */
const MAX_CHANGED_LINES = 400;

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
  // Whole hunks first: split into lines, the same edit may be cut at other places on the two sides.
  const [our, their] = withoutRepeats(hunksOf(lines, ours.split('\n')), hunksOf(lines, theirs.split('\n')));
  const hunks = withoutRepeats(our.flatMap(lineByLine), their.flatMap(lineByLine)).flat();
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

/** What both sides did counts once, so that repeating an edit that was already merged adds nothing. */
function withoutRepeats(ours: Hunk[], theirs: Hunk[]): [Hunk[], Hunk[]] {
  const news = ours.filter((hunk) => !theirs.some((other) => includes(other, hunk)));
  return [news, theirs.filter((hunk) => !news.some((other) => includes(other, hunk)))];
}

/** Whether `whole` is `part`, or `part` with more changed before or after it. */
function includes(whole: Hunk, part: Hunk): boolean {
  if (part.start < whole.start || part.end > whole.end) return false;
  // Removing a line clashes with rewriting it.
  if (part.lines.length === 0) return whole.lines.length === 0;
  const isAt = (offset: number): boolean => part.lines.every((line, at) => line === whole.lines[offset + at]);
  if (part.start === whole.start && isAt(0)) return true;
  if (part.end === whole.end && isAt(whole.lines.length - part.lines.length)) return true;
  const isInside = whole.start < part.start && part.end < whole.end;
  const isTelling = part.lines.length <= MAX_CHANGED_LINES && part.lines.some(Boolean);
  return isInside && isTelling && whole.lines.some((_, offset) => isAt(offset));
}

function hunksOf(base: string[], edited: string[]): Hunk[] {
  const parts = diffArrays(base, edited, { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return [spanOf(base, edited)];
  const hunks: Hunk[] = [];
  let at = 0;
  let open: Hunk | undefined;
  for (const { added, removed, value } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { start: at, end: at, lines: [] }));
    if (!added) at += value.length;
    if (open) open.end = at;
    if (added) open?.lines.push(...value);
  }
  return hunks;
}

/** Where that fits, so that each of several rewritten lines merges for itself. */
function lineByLine(hunk: Hunk): Hunk[] {
  const { start, end, lines } = hunk;
  if (end - start !== lines.length || lines.length > MAX_CHANGED_LINES) return [hunk];
  return lines.map((line, at) => ({ start: start + at, end: start + at + 1, lines: [line] }));
}

/** From the first line that differs to the last. */
function spanOf(base: string[], edited: string[]): Hunk {
  const shorter = Math.min(base.length, edited.length);
  let [head, tail] = [0, 0];
  while (head < shorter && base[head] === edited[head]) head++;
  while (tail < shorter - head && base.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  return { start: head, end: base.length - tail, lines: edited.slice(head, edited.length - tail) };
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
    const [from, to]: (string | null | undefined)[] = [base[key], edit[key]];
    if (from === undefined || to === undefined) continue;
    const text = mergeText(from ?? '', to ?? '', stored[key] ?? '');
    if (text === undefined) [fields[key], current[key]] = ['was changed by someone else', stored[key] ?? ''];
    else if (text !== (to ?? '')) merged[key] = text || null;
  }
  if (Object.keys(fields).length > 0) throw new AppError('CONFLICT', 'conflict', { fields, current });
  return { ...edit, ...merged };
}
