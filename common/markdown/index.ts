// The one Markdown set-up. The server and the app both read people's text through it, so they agree on what is a
// checkbox, a mention or code, and neither can be held up by a text.
import MarkdownIt, { type Token } from 'markdown-it';
import { bounds, budgetFor } from './bounds.ts';
import { checklists, withBoxes } from './checklist.ts';
import { images } from './images.ts';
import { layout } from './layout.ts';
import { mentions, type Mentions } from './mentions.ts';

export { type Mentions, withBoxes };

const parser = new MarkdownIt({ html: false, linkify: true, breaks: true })
  .use(images)
  .use(bounds)
  .use(checklists)
  .use(mentions)
  .use(layout);

const tokensOf = (source: string, names?: Mentions): Token[] =>
  parser
    .parse(source, { mentions: names, budget: budgetFor(source) })
    .flatMap((token) => token.children ?? token);

/** HTML in the source stays text. */
export const htmlOf = (source: string, names?: Mentions): string =>
  parser.render(source, { mentions: names, budget: budgetFor(source) });

/** The words without their markup, a line for each block. */
export function plainTextOf(source: string, names?: Mentions): string {
  const parts = tokensOf(source, names).map(({ type, content, block }) =>
    block || type.endsWith('break') ? `${content}\n` : content,
  );
  return parts.join('').replace(/\n+/g, '\n').trim();
}

/** Those of the handles in `names` that the text mentions outside code and links, once each. */
export function handlesIn(source: string, names: Mentions): string[] {
  const found = tokensOf(source, names).filter(({ type }) => type === 'mention_open');
  return [...new Set(found.map(({ info }) => info))];
}

/** The text with each box of its checklists empty, and all else as it was. */
export function unticked(source: string): string {
  const ticked = tokensOf(source).filter(
    (token) => token.type === 'checkbox' && token.attrIndex('checked') >= 0,
  );
  return withBoxes(
    source,
    ticked.map((box) => Number(box.attrGet('data-line'))),
    false,
  );
}
