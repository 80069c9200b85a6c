import { align, type Span } from './align.ts';
import { Boundary, boundaryAt } from './boundaries.ts';
import type { Budget } from './kept-runs.ts';
import { isWord, type Token, wordsIn } from './tokens.ts';

/** How many tokens to either side of it a change can have a bearing on. */
export const MAX_REACH = 32;

/** Replaces the base's tokens from `start` up to `end`. */
export interface Change {
  start: number;
  end: number;
  added: Token[];
  addedWords: string[];
  removedWords: string[];
  /** The stretch of the base, around the change, that the other side must leave alone. */
  reach: { start: number; end: number };
  /** Whether it only adds whole sentences or lines. */
  standsAlone: boolean;
}

/** What an edit changed, in order. */
export function changesOf(base: Token[], edited: Token[], budget: Budget): Change[] {
  const spans = align(base, edited, budget);
  const changes: Change[] = [];
  for (const [at, span] of spans.entries()) {
    const last = changes.at(-1);
    const room = { start: last ? last.end + 1 : 0, end: (spans[at + 1]?.start ?? base.length + 1) - 1 };
    const shifts = likeliestShifts(base, edited, span, room);
    const shift = shifts.at(-1) ?? 0;
    const [start, end, from, to] = [span.start + shift, span.end + shift, span.from + shift, span.to + shift];
    const added = edited.slice(from, to);
    const change = {
      start,
      end,
      added,
      addedWords: wordsIn(added),
      removedWords: wordsIn(base.slice(start, end)),
      reach: { start: Math.max(span.start + (shifts[0] ?? 0), start - MAX_REACH), end },
      standsAlone:
        start === end && [from, to].every((edge) => boundaryAt(edited, edge) >= Boundary.sentenceEnd),
    };
    // A tick must not land on another item than the one that it was meant for.
    if (span.amidNewLines && base[start - 2]?.kind === 'box')
      change.reach.start = Math.min(change.reach.start, start - 2);
    if (last && isOneRewrite(base, last, change)) change.reach.start = last.end;
    changes.push(change);
  }
  return changes;
}

/**
 * Removing `The b. ` from `The b. The c.` gives the same text as removing `b. The `. Of all the places to which
 * an insertion or a deletion can be shifted so, these fit best to lines and sentences. They are in ascending order.
 */
function likeliestShifts(base: Token[], edited: Token[], span: Span, room: Change['reach']): number[] {
  if (span.start < span.end && span.from < span.to) return [0];
  const [tokens, first, last] =
    span.start === span.end ? [edited, span.from, span.to] : [base, span.start, span.end];
  const repeatsAt = (shift: number): boolean => tokens[first + shift]?.text === tokens[last + shift]?.text;
  let [least, most] = [0, 0];
  while (span.start + least > room.start && repeatsAt(least - 1)) least--;
  while (span.end + most < room.end && repeatsAt(most)) most++;

  let [best, shifts]: [number, number[]] = [-1, []];
  for (let shift = least; shift <= most; shift++) {
    const fit = boundaryAt(tokens, first + shift) + boundaryAt(tokens, last + shift);
    if (fit > best) [best, shifts] = [fit, []];
    if (fit === best) shifts.push(shift);
  }
  return shifts;
}

/** Whether two changes rewrite one phrase, and kept a small word such as `the` between them by chance. */
function isOneRewrite(base: Token[], first: Change, second: Change): boolean {
  if (second.start - first.end > 3 || first.removedWords.length + second.removedWords.length < 3)
    return false;
  const between = base.slice(first.end, second.start);
  const isSpaced = between.some(({ kind }) => kind === 'space');
  const isOnePhrase = between.every((token) => isWord(token) || token.kind === 'space');
  return isOnePhrase && wordsIn(between).join('').length <= (isSpaced ? 3 : 1);
}
