import { commonmarkLanguage } from '@codemirror/lang-markdown';
import { Language, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import { GFM, type MarkdownConfig, type MarkdownParser } from '@lezer/markdown';

const MAX_PARAGRAPH = 10_000;
const MAX_DEPTH = 30;

/** The parser cannot pause inside a paragraph or a line, where its work can grow with the square of the length. */
const bounds: MarkdownConfig = {
  parseInline: [
    {
      name: 'LongParagraph',
      before: 'Escape',
      parse: ({ text, end }) => (text.length > MAX_PARAGRAPH ? end : -1),
    },
  ],
  parseBlock: [
    {
      name: 'DeepLine',
      before: 'LinkReference',
      parse(block) {
        if (block.depth <= MAX_DEPTH) return false;
        block.nextLine();
        return true;
      },
    },
  ],
};

/** As in the rendered view, HTML is text. */
export const markdown = new Language(
  commonmarkLanguage.data,
  (commonmarkLanguage.parser as MarkdownParser).configure([
    GFM,
    bounds,
    { remove: ['HTMLBlock', 'HTMLTag'] },
  ]),
);

/** The innermost node with one of these names around the character after `position`, or with `side` -1 before it. */
export function enclosing(
  state: EditorState,
  position: number,
  names: string[],
  side: -1 | 1 = 1,
): SyntaxNode | undefined {
  let node: SyntaxNode | null = syntaxTree(state).resolveInner(position, side);
  while (node && !names.includes(node.name)) node = node.parent;
  return node ?? undefined;
}

export const CODE_BLOCKS = ['FencedCode', 'CodeBlock'];

/** Whether an `@` here is only a character. */
export function isLiteral(state: EditorState, position: number): boolean {
  const link = enclosing(state, position, ['Link']);
  return Boolean(
    link?.getChild('URL') ?? enclosing(state, position, [...CODE_BLOCKS, 'InlineCode', 'Escape']),
  );
}
