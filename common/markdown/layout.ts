import type { MarkdownIt, StateCore } from 'markdown-it';

function markBlocks({ tokens }: StateCore): void {
  for (const token of tokens) {
    // Only the outermost: `auto` looks past any child that has a `dir` of its own.
    if (token.level === 0 && token.nesting === 1 && token.type !== 'table_open') token.attrSet('dir', 'auto');
    // The content security policy refuses the inline style that aligns a cell.
    const side = token.attrGet('style');
    if (side) token.attrs = [['data-align', String(side).replace('text-align:', '')]];
  }
}

/** Lets each block run in the direction of its own script, and a wide table scroll, also by keyboard. */
export function layout(parser: MarkdownIt): void {
  parser.core.ruler.push('layout', markBlocks);
  parser.renderer.rules.table_open = () => '<div class="table-frame" dir="auto" tabindex="0"><table>';
  parser.renderer.rules.table_close = () => '</table></div>';
}
