// In three places markdown-it's work or output grows faster than the text: a table pads each short row to its full
// width, a quote looks ahead through lines that it may not keep, and a reference repeats its address at each use.
// Each draws on a budget that is in proportion to the text. What does not fit shows as plain text.
import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it';

const MAX_CELLS = 10_000;
/** A quote takes one level, and a list two. The parser's own limit would hide the text. */
const MAX_DEPTH = 30;

export interface Budget {
  cells: number;
  quotedLines: number;
  /** Characters that are not in the text where they show: a reference's address and title, or a person's name. */
  insertions: number;
}

export const budgetFor = ({ length }: string): Budget => ({
  cells: Math.min(length, MAX_CELLS),
  quotedLines: 10_000 + 2 * length,
  insertions: 10_000 + 10 * length,
});

/** Takes `amount` from the budget in `env`, if that much is left. */
export function spend(env: object, kind: keyof Budget, amount: number): boolean {
  const { budget } = env as { budget: Budget };
  if (amount > budget[kind]) return false;
  budget[kind] -= amount;
  return true;
}

const textOf = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]);

/** Shows the lines as a paragraph, whatever they would have been. */
function asParagraph(state: StateBlock, start: number, end: number): true {
  state.push('paragraph_open', 'p', 1);
  const content = state.getLines(start, end, state.blkIndent, false).trim();
  Object.assign(state.push('inline', '', 0), { content, map: [start, end], children: [] });
  state.push('paragraph_close', 'p', -1);
  state.line = end;
  return true;
}

function boundTable(state: StateBlock, start: number, limit: number): boolean {
  const rule = start + 1 < limit && textOf(state, start).includes('|') ? textOf(state, start + 1) : '';
  const columns = /^[|:\- \t]+$/.test(rule) ? (rule.match(/-+/g)?.length ?? 0) : 0;
  if (columns === 0) return false;

  // What ends a quote also ends a table.
  const otherBlocks = state.md.block.ruler.getRules('blockquote');
  const isRow = (line: number): boolean =>
    !state.isEmpty(line) &&
    (state.sCount[line] ?? 0) >= state.blkIndent &&
    !otherBlocks.some((starts) => starts(state, line, limit, true));
  let end = start + 2;
  while (end < limit && isRow(end)) end++;
  return !spend(state.env, 'cells', columns * (end - start - 1)) && asParagraph(state, start, end);
}

function boundNesting(state: StateBlock, start: number, limit: number): boolean {
  const { budget } = state.env as { budget: Budget };
  // A quote's first block is given all the lines that the quote looked through.
  if (state.tokens.at(-1)?.type === 'blockquote_open') budget.quotedLines -= limit - start;
  const isOver = state.level >= MAX_DEPTH || (budget.quotedLines < 0 && textOf(state, start).startsWith('>'));
  return isOver && asParagraph(state, start, start + 1);
}

function boundReferences({ tokens, env }: StateCore): void {
  let isDropped = false;
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === 'link_open')
      isDropped = isReference(token) && !spend(env, 'insertions', sizeOf(token));
    if (token.type === 'link_open' || token.type === 'link_close') token.hidden = isDropped;
  }
}

/** A browser takes minutes to lay out thousands of emphases within each other. */
function boundEmphasis({ tokens }: StateCore): void {
  let depth = 0;
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (!['em', 'strong', 's'].includes(token.tag)) continue;
    const own = token.nesting > 0 ? ++depth : depth--;
    if (own > MAX_DEPTH) Object.assign(token, { type: 'text', tag: '', nesting: 0, content: token.markup });
  }
}

const isReference = ({ meta }: Token): boolean => meta?.label !== undefined;
const sizeOf = ({ attrs }: Token): number =>
  (attrs ?? []).reduce((size, [, value]) => size + String(value).length, 0);

/** Each text must be parsed with a `budget` of its own in the environment. */
export function bounds(parser: MarkdownIt): void {
  parser.block.ruler.before('table', 'bound_nesting', boundNesting);
  parser.block.ruler.before('table', 'bound_table', boundTable);
  parser.core.ruler.after('inline', 'bound_references', boundReferences);
  parser.core.ruler.after('inline', 'bound_emphasis', boundEmphasis);
}
