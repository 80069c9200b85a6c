import type { MarkdownIt, StateCore } from 'markdown-it';

const BOX = /^\[([ xX])\](?:[ \t]+|$)/;

/** Runs before the inline rules, which would read `[x]` as a link if the text defined one of that name. */
function findBoxes({ tokens, Token }: StateCore): void {
  for (const [index, item] of tokens.entries()) {
    const [paragraph, text] = [tokens[index + 1], tokens[index + 2]];
    if (item.type !== 'list_item_open' || paragraph?.type !== 'paragraph_open' || !text) continue;
    const [marker, mark] = BOX.exec(text.content) ?? [];
    if (!marker) continue;

    item.attrSet('class', 'checklist-item');
    text.content = text.content.slice(marker.length);
    const box = new Token('checkbox', 'input', 0);
    box.attrs = [
      ['type', 'checkbox'],
      ['aria-label', text.content || marker],
      ['data-line', String(text.map?.[0])],
    ];
    if (mark !== ' ') box.attrSet('checked', '');
    text.children = [box];
  }
}

/** Shows `- [ ]` and `- [x]` as checkboxes, each with its line of the source as `data-line`. */
export function checklists(parser: MarkdownIt): void {
  parser.core.ruler.before('inline', 'checklists', findBoxes);
}

/** Changes one character of each line, so that the edit merges with those of any other line. */
export function withBoxes(source: string, lines: Iterable<number>, isTicked: boolean): string {
  const chosen = new Set(lines);
  return source
    .split(/(?<=\n|\r(?!\n))/)
    .map((text, at) => (chosen.has(at) ? text.replace(/\[[ xX]\]/, isTicked ? '[x]' : '[ ]') : text))
    .join('');
}
