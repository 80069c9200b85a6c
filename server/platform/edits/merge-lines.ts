import { diffArrays } from 'diff';
import { intersection } from 'es-toolkit';

/** Bounds the time that a diff takes. With more lines added and removed, all from the first to the last is one change. */
const MAX_CHANGED_LINES = 400;

/** Replaces the base's lines from `start` up to `end`. */
interface Hunk {
  start: number;
  end: number;
  lines: string[];
}

export type Merge = (base: string, ours: string, theirs: string) => string | undefined;

/**
 * Both edits of `base`, or undefined when they change the same line or add lines at the same place.
 * Not plain diff3, for which changes to neighbouring lines clash too.
 * `mergeClash` gets a second try at each region that clashes, as three texts in which every line ends in a newline.
 */
export function mergeLines(
  base: string,
  ours: string,
  theirs: string,
  mergeClash?: Merge,
): string | undefined {
  if (theirs === base || theirs === ours) return ours;
  const lines = base.split('\n');
  const [our, their] = [hunksOf(lines, ours.split('\n')), hunksOf(lines, theirs.split('\n'))];
  const hunks = combine(our, their) ?? (mergeClash && combineByRegion(lines, our, their, mergeClash));
  return hunks && apply(lines, hunks).join('\n');
}

/** The hunks of both sides in order, or undefined when two clash. */
function combine(ours: Hunk[], theirs: Hunk[]): Hunk[] | undefined {
  // Whole hunks first: split into lines, the same edit may be cut at other places on the two sides.
  const [our, their] = withoutRepeats(ours, theirs);
  const hunks = withoutRepeats(our.flatMap(lineByLine), their.flatMap(lineByLine)).flat().sort(byPlace);
  const clash = hunks.some((hunk, at) => {
    const last = hunks[at - 1];
    return last && (hunk.start < last.end || hunk.end === last.start);
  });
  return clash ? undefined : hunks;
}

function combineByRegion(
  lines: string[],
  ours: Hunk[],
  theirs: Hunk[],
  mergeClash: Merge,
): Hunk[] | undefined {
  const moves = new Set([...movesAmong(lines, ours), ...movesAmong(lines, theirs)]);
  const hunks: Hunk[] = [];
  for (const { start, end } of regionsOf(lines, [...ours, ...theirs])) {
    const isInside = (hunk: Hunk): boolean => start <= hunk.start && hunk.end <= end;
    const [our, their] = [ours.filter(isInside), theirs.filter(isInside)];
    const combined = combine(our, their);
    if (combined) {
      hunks.push(...combined);
      continue;
    }
    if ([...our, ...their].some((hunk) => moves.has(hunk))) return undefined;
    const textWith = (side: Hunk[]): string => [...apply(lines, side, start, end), ''].join('\n');
    const merged = mergeClash(textWith([]), textWith(our), textWith(their))?.split('\n');
    if (merged?.pop() !== '') return undefined;
    hunks.push({ start, end, lines: merged });
  }
  return hunks;
}

/** The hunks that move a line. By word, an edit of that line would land on the one that took its place. */
function movesAmong(lines: string[], hunks: Hunk[]): Hunk[] {
  const removedBy = ({ start, end }: Hunk): string[] => lines.slice(start, end);
  const moved = new Set(
    intersection(
      hunks.flatMap(removedBy),
      hunks.flatMap((hunk) => hunk.lines),
    ).filter((line) => line.trim()),
  );
  return hunks.filter((hunk) => [...removedBy(hunk), ...hunk.lines].some((line) => moved.has(line)));
}

/** Blank lines do not part regions: the diff may match the one in a split paragraph with any other. */
function regionsOf(lines: string[], hunks: Hunk[]): { start: number; end: number }[] {
  const regions: { start: number; end: number }[] = [];
  for (const { start, end } of hunks.toSorted(byPlace)) {
    const last = regions.at(-1);
    if (last && lines.slice(last.end, start).every((line) => !line.trim()))
      last.end = Math.max(last.end, end);
    else regions.push({ start, end });
  }
  return regions;
}

const byPlace = (a: Hunk, b: Hunk): number => a.start - b.start || a.end - b.end;

function apply(lines: string[], hunks: Hunk[], start = 0, end = lines.length): string[] {
  const parts = hunks.flatMap((hunk, at) => [
    lines.slice(hunks[at - 1]?.end ?? start, hunk.start),
    hunk.lines,
  ]);
  return [...parts, lines.slice(hunks.at(-1)?.end ?? start, end)].flat();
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
