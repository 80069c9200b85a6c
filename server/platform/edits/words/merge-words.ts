import { memoize } from 'es-toolkit';
import type { Merge } from '../merge-lines.ts';
import { type Change, changesOf, MAX_REACH } from './changes.ts';
import { byPlace, clash, clashInSentence } from './clashes.ts';
import type { Token, Tokenize } from './tokens.ts';

const MAX_COMPARISONS = 2_000_000;

/** A function that merges by word. All of its calls share one bound on the work of their diffs. */
export function wordMerger(tokenizerFor: (base: string) => Tokenize): Merge {
  const budget = { comparisons: MAX_COMPARISONS };
  return (baseText, ourText, theirText) => {
    const tokensOf = tokenizerFor(baseText);
    const base = tokensOf(baseText);
    const [allOurs, allTheirs] = [
      changesOf(base, tokensOf(ourText), budget),
      changesOf(base, tokensOf(theirText), budget),
    ];
    const { shared, repeats } = findRepeats(base, allOurs, allTheirs);
    const isOwn = (change: Change): boolean => !repeats.has(change);
    const [ours, theirs] = [allOurs.filter(isOwn), allTheirs.filter(isOwn)];

    for (const [our, their] of nearPairs(ours, theirs)) if (clash(base, our, their)) return undefined;
    if (clashInSentence(base, ours, theirs)) return undefined;
    return apply(base, [...shared, ...ours, ...theirs].sort(byPlace));
  };
}

/** Each pair of changes that are close enough to have a bearing on each other. */
function* nearPairs(ours: Change[], theirs: Change[]): Generator<[Change, Change]> {
  let first = 0;
  for (const our of ours) {
    while ((theirs[first]?.end ?? Infinity) < our.start - MAX_REACH) first++;
    for (let at = first, their; (their = theirs[at]) && their.start <= our.end + MAX_REACH; at++)
      yield [our, their];
  }
}

/** `repeats` are the changes that the other side has made too, and `shared` is one of each two that are equal. */
function findRepeats(
  base: Token[],
  ours: Change[],
  theirs: Change[],
): { shared: Change[]; repeats: Set<Change> } {
  const [shared, repeats] = [[] as Change[], new Set<Change>()];
  const includes = inclusionIn(base);
  for (const [our, their] of nearPairs(ours, theirs)) {
    if (our.start === their.start && our.end === their.end && textOf(our.added) === textOf(their.added)) {
      shared.push(our);
      repeats.add(our).add(their);
    } else if (!repeats.has(our) && !repeats.has(their)) {
      if (includes(their, our)) repeats.add(our);
      else if (includes(our, their)) repeats.add(their);
    }
  }
  return { shared, repeats };
}

/** Tells whether `whole` is `part` with more typed before or after it. Spaces are not counted. */
function inclusionIn(base: Token[]): (whole: Change, part: Change) => boolean {
  const isCounted = ({ kind }: Token): boolean => kind !== 'space';
  const countedIn = memoize(({ added }: Change) => added.filter(isCounted));
  const ranks = [0];
  for (const [at, token] of base.entries()) ranks.push((ranks[at] ?? 0) + Number(isCounted(token)));
  const distance = (from: number, to: number): number => (ranks[to] ?? 0) - (ranks[from] ?? 0);

  return (whole, part) => {
    const [before, after] = [distance(whole.start, part.start), distance(part.end, whole.end)];
    if (before < 0 || after < 0) return false;
    const [many, few] = [countedIn(whole), countedIn(part)];
    // Removing a word clashes with rewriting it, and with removing more.
    if (few.length === 0 || many.length <= few.length) return false;
    // Of two insertions at one place, only whole lines count as one within the other, as in the merge by line.
    if (whole.start === whole.end && !(part.standsAlone && few.at(-1)?.kind === 'newline')) return false;
    const isAt = (offset: number): boolean => few.every(({ text }, at) => text === many[offset + at]?.text);
    return isAt(before) || isAt(many.length - few.length - after);
  };
}

const textOf = (tokens: Token[]): string => tokens.map(({ text }) => text).join('');

function apply(base: Token[], changes: Change[]): string {
  const parts = changes.map(
    ({ start, added }, at) => textOf(base.slice(changes[at - 1]?.end ?? 0, start)) + textOf(added),
  );
  return parts.join('') + textOf(base.slice(changes.at(-1)?.end ?? 0));
}
