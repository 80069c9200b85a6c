import { attempt } from 'es-toolkit';
import type TurndownService from 'turndown';
import type { ProjectDraft } from '../draft.ts';
import type { Warnings } from '../warnings.ts';

/** The converter's time grows with the square of the tags. */
const MAX_TAGS = 4000;

/** Only text that is HTML from its first character: a tag within a sentence is more likely to be meant as text. */
export const isHtml = (text = ''): boolean =>
  /^\s*<(?:p|div|span|ul|ol|h[1-6]|table|pre|blockquote|br|hr|img|a|b|i|em|strong|html|body)[\s/>]/i.test(
    text,
  ) && /<\/|<(?:br|hr|img)/i.test(text);

/** Turns each description and comment that is HTML into Markdown. */
export async function convertHtml(projects: ProjectDraft[], warnings: Warnings): Promise<void> {
  let converter: TurndownService | undefined;

  async function convert(html = ''): Promise<string> {
    const ready = (converter ??= await createConverter());
    const [, markdown] =
      html.split('<', MAX_TAGS).length < MAX_TAGS ? attempt(() => ready.turndown(html)) : [];
    if (markdown == null) warnings.count('Texts left as HTML, as they have too many tags to convert');
    return markdown ?? html;
  }

  for (const project of projects) {
    if (isHtml(project.description)) project.description = await convert(project.description);
    for (const task of project.tasks) {
      if (isHtml(task.description)) task.description = await convert(task.description);
      for (const comment of task.comments ?? [])
        if (isHtml(comment.body)) comment.body = await convert(comment.body);
    }
  }
}

/** The little of the DOM that the rules use. The server is compiled without its types. */
interface Element {
  nodeName: string;
  parentNode: Element;
  getAttribute(name: string): string | null;
  hasAttribute(name: string): boolean;
}

async function createConverter(): Promise<TurndownService> {
  const { default: Turndown } = await import('turndown');
  const converter = new Turndown({ headingStyle: 'atx', codeBlockStyle: 'fenced', bulletListMarker: '-' });
  const rule = (
    filter: TurndownService.Filter,
    replace: (content: string, node: Element) => string,
  ): void => {
    converter.addRule('', { filter, replacement: (content, node) => replace(content, node as Element) });
  };
  const box = (isChecked: boolean): string => (isChecked ? '[x] ' : '[ ] ');

  converter.remove(['script', 'style']);
  rule(['del', 's'], (content) => `~~${content}~~`);
  // Vikunja's editor marks a checklist's item twice: on the item, and by an input in a label.
  rule('input', (_, node) =>
    node.getAttribute('type') === 'checkbox' && node.parentNode.nodeName === 'LI'
      ? box(node.hasAttribute('checked'))
      : '',
  );
  rule(
    (node: Element) => node.nodeName === 'LI' && node.hasAttribute('data-checked'),
    (content, node) =>
      `- ${box(node.getAttribute('data-checked') === 'true')}${content.trim().replaceAll('\n', '\n  ')}\n`,
  );
  rule(['th', 'td'], (content) => ` ${content.trim().replace(/\s+/g, ' ').replaceAll('|', '\\|')} |`);
  rule('tr', (content) => `|${content}\n`);
  rule(['thead', 'tbody', 'tfoot'], (content) => content);
  rule('table', (content) => {
    const [head = '', ...rows] = content.trim().split(/\n+/);
    const width = head.split(/(?<!\\)\|/).length - 2;
    return `\n\n${[head, `|${' --- |'.repeat(Math.max(width, 1))}`, ...rows].join('\n')}\n\n`;
  });
  return converter;
}
