import { type Sentence, sentencesOf } from './boundaries.ts';
import { type Change, MAX_REACH } from './changes.ts';
import { isBlank, isWord, type Token } from './tokens.ts';
import { isOneValue } from './values.ts';

const isInsertion = ({ start, end }: Change): boolean => start === end;
const hasNewline = ({ added }: Change): boolean => added.some(({ kind }) => kind === 'newline');

/** In the order of the text. At one place, a new line goes outside the words that are added to an old one. */
export const byPlace = (a: Change, b: Change): number =>
  a.start - b.start || a.end - b.end || sideOfLine(a) - sideOfLine(b);

/** -1 for lines that are added before their place, 1 for lines that are added after it, and else 0. */
function sideOfLine({ added, standsAlone }: Change): number {
  if (!standsAlone) return 0;
  return Number(added[0]?.kind === 'newline') - Number(added.at(-1)?.kind === 'newline');
}

/** Whether a change of each side cannot both be made. */
export function clash(base: Token[], ours: Change, theirs: Change): boolean {
  const [first, second] = byPlace(ours, theirs) <= 0 ? [ours, theirs] : [theirs, ours];
  if (second.reach.start < first.reach.end && first.reach.start < second.reach.end) return true;
  if (second.start - first.end > MAX_REACH) return false;
  const between = base.slice(first.end, second.reach.start);
  return (
    (between.every(({ kind }) => kind === 'space') && clashSideBySide(first, second)) ||
    (!between.some(isWord) && addSameWords(first, second)) ||
    changeOneValue(base, first, second)
  );
}

function clashSideBySide(first: Change, second: Change): boolean {
  if (isInsertion(first) && isInsertion(second)) {
    const [lines, words] = hasNewline(first) ? [first, second] : [second, first];
    return sideOfLine(lines) !== (lines === first ? -1 : 1) || hasNewline(words);
  }
  const [insertion, other] = isInsertion(first) ? [first, second] : [second, first];
  if (!isInsertion(insertion) || insertion.standsAlone || insertion.addedWords.length === 0) return false;
  // The new words belong to a word that is gone, or the other side has added words here too.
  const [added, removed] = [other.addedWords.length, other.removedWords.length];
  return added > removed || (added === 0 && removed > 0);
}

/** It may be one edit that the two diffs cut differently, which must not be made twice. */
function addSameWords({ addedWords: a }: Change, { addedWords: b }: Change): boolean {
  const [few, many] = a.length <= b.length ? [a, b] : [b, a];
  const isAt = (offset: number): boolean => few.every((word, at) => word === many[offset + at]);
  return few.length > 0 && (isAt(0) || isAt(many.length - few.length));
}

function changeOneValue(base: Token[], first: Change, second: Change): boolean {
  // A line break is part of no value, so it ends one.
  const counts = (token: Token): boolean => isWord(token) || token.kind === 'newline';
  const versionsOf = ({ start, end, added }: Change): Token[][] => [base.slice(start, end), added];
  const between = base.slice(first.end, second.start).filter(counts);
  const lefts = versionsOf(first).flatMap((tokens) => tokens.findLast(counts) ?? []);
  const rights = versionsOf(second).flatMap((tokens) => tokens.find(counts) ?? []);
  return lefts.some((left) => rights.some((right) => isOneValue([left, ...between, right])));
}

/** Whether both sides edit a sentence of which too little is left for their edits to fit together. */
export function clashInSentence(base: Token[], ours: Change[], theirs: Change[]): boolean {
  const sentences = sentencesOf(base);
  const their = removedWordCounts(base, sentences, theirs);
  return [...removedWordCounts(base, sentences, ours)].some(([sentence, ourCount]) => {
    const theirCount = their.get(sentence);
    if (theirCount === undefined) return false;
    const { wordCount } = sentence;
    const [fewer, more] = [Math.min(ourCount, theirCount), Math.max(ourCount, theirCount)];
    const isRewrittenByOne = more > wordCount / 2 && (more >= 3 || more === wordCount);
    const isRewrittenByBoth = fewer >= 2 && fewer + more > (wordCount * 2) / 3;
    return isRewrittenByOne || isRewrittenByBoth;
  });
}

/** For each sentence that is edited, how many of its words are gone. Ticks and line breaks edit none. */
function removedWordCounts(base: Token[], sentences: Sentence[], changes: Change[]): Map<Sentence, number> {
  const counts = new Map<Sentence, number>();
  const count = (at: number, words: number): void => {
    const sentence = sentences[at];
    if (sentence) counts.set(sentence, (counts.get(sentence) ?? 0) + words);
  };
  const isContent = (token: Token): boolean => !isBlank(token) && token.kind !== 'box';
  for (const { start, end, added, standsAlone } of changes) {
    if (!standsAlone && added.some(isContent)) count(start, 0);
    for (const [offset, token] of base.slice(start, end).entries()) {
      if (isContent(token)) count(start + offset, isWord(token) ? 1 : 0);
    }
  }
  return counts;
}
