import { type Budget, keptRuns } from './kept-runs.ts';
import { isBlank, isWord, type Token, wordsIn } from './tokens.ts';

const MAX_PLACES = 2000;

/** The base's tokens from `start` up to `end` became the edited text's from `from` up to `to`. */
export interface Span {
  start: number;
  end: number;
  from: number;
  to: number;
  /** Lines were added or removed with no kept word in between, so it is unsure which line became which. */
  amidNewLines?: boolean;
}

/** Where two texts differ, in order. Only words are matched at first, as spaces and punctuation match anywhere. */
export function align(base: Token[], edited: Token[], budget: Budget): Span[] {
  const gaps: Span[] = [];
  let [start, from] = [0, 0];
  for (const [end, to] of anchorsOf(base, edited, budget)) {
    const gap = { start, end, from, to };
    if (!isEmpty(trim(base, edited, gap))) gaps.push(gap);
    // An edit in so many places counts as one change of everything, which bounds the time that a merge takes.
    if (gaps.length > MAX_PLACES) return [{ start: 0, end: base.length, from: 0, to: edited.length }];
    [start, from] = [end + 1, to + 1];
  }
  return gaps.flatMap((gap) => {
    const amidNewLines =
      newlinesIn(base.slice(gap.start, gap.end)) !== newlinesIn(edited.slice(gap.from, gap.to));
    return splitOffLastBox(base, edited, gap)
      .flatMap((span) => splitAtSeparators(base, edited, span))
      .flatMap((span) => splitOffBlanks(base, edited, trim(base, edited, span)))
      .filter((span) => !isEmpty(span))
      .map((span) => ({ ...span, amidNewLines }));
  });
}

const isEmpty = ({ start, end, from, to }: Span): boolean => start === end && from === to;
const newlinesIn = (tokens: Token[]): number => tokens.filter(({ kind }) => kind === 'newline').length;

function placesOf(
  tokens: Token[],
  fits: (token: Token) => boolean,
  start = 0,
  end = tokens.length,
): number[] {
  const places: number[] = [];
  tokens.slice(start, end).forEach((token, offset) => {
    if (fits(token)) places.push(start + offset);
  });
  return places;
}

/** Each word that the edit kept, as its place in both texts, and at last their ends. */
function* anchorsOf(base: Token[], edited: Token[], budget: Budget): Generator<[number, number]> {
  const changed = trim(base, edited, { start: 0, end: base.length, from: 0, to: edited.length });
  const [old, fresh] = [placesOf(base, isWord), placesOf(edited, isWord)];
  const head = old.filter((at) => at < changed.start).length;
  const tail = old.filter((at) => at >= changed.end).length;
  const words = { old: wordsIn(base), fresh: wordsIn(edited) };
  for (const run of keptRuns(words, { head, tail }, budget)) {
    for (let nth = 0; nth < run.count; nth++)
      yield [old[run.old + nth] ?? base.length, fresh[run.fresh + nth] ?? edited.length];
  }
  yield [base.length, edited.length];
}

/** Without the tokens that both texts have at its start and at its end. */
function trim(base: Token[], edited: Token[], span: Span): Span {
  let { start, end, from, to } = span;
  while (start < end && from < to && isSame(base[start], edited[from])) [start, from] = [start + 1, from + 1];
  while (start < end && from < to && isSame(base[end - 1], edited[to - 1])) [end, to] = [end - 1, to - 1];
  return { start, end, from, to };
}

const isSame = (a?: Token, b?: Token): boolean => a?.text === b?.text && a?.kind === b?.kind;

/** A checkbox belongs to the kept word that follows it, whichever items were added or removed above. */
function splitOffLastBox(base: Token[], edited: Token[], gap: Span): Span[] {
  const [end, to] = [gap.end - 2, gap.to - 2];
  const endsInBox =
    end >= gap.start && to >= gap.from && base[end]?.kind === 'box' && edited[to]?.kind === 'box';
  return endsInBox
    ? [
        { ...gap, end, to },
        { ...gap, start: end, from: to },
      ]
    : [gap];
}

const isSeparator = ({ kind }: Token): boolean => kind === 'newline' || kind === 'stop' || kind === 'box';

/** Pairs full stops, line breaks and checkboxes for as long as they agree, so that each sentence changes by itself. */
function splitAtSeparators(base: Token[], edited: Token[], gap: Span): Span[] {
  const fresh = placesOf(edited, isSeparator, gap.from, gap.to);
  const spans: Span[] = [];
  let { start, from } = gap;
  for (const [nth, end] of placesOf(base, isSeparator, gap.start, gap.end).entries()) {
    const to = fresh[nth];
    if (to === undefined || base[end]?.kind !== edited[to]?.kind) break;
    spans.push({ start, end, from, to }, { start: end, end: end + 1, from: to, to: to + 1 });
    [start, from] = [end + 1, to + 1];
  }
  return [...spans, { ...gap, start, from }];
}

/** Splitting or joining lines is a change of its own, also next to a changed word. */
function splitOffBlanks(base: Token[], edited: Token[], span: Span): Span[] {
  const isVisible = (token: Token): boolean => !isBlank(token);
  const old = placesOf(base, isVisible, span.start, span.end);
  const fresh = placesOf(edited, isVisible, span.from, span.to);
  if (old.length === 0 || fresh.length === 0) return [span];
  const core = {
    start: old[0] ?? 0,
    end: (old.at(-1) ?? 0) + 1,
    from: fresh[0] ?? 0,
    to: (fresh.at(-1) ?? 0) + 1,
  };
  const { start, from } = span.start < core.start && span.from < core.from ? core : span;
  const { end, to } = core.end < span.end && core.to < span.to ? core : span;
  return [
    { ...span, end: start, to: from },
    { start, end, from, to },
    { ...span, start: end, from: to },
  ];
}
