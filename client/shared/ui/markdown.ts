import DOMPurify from 'dompurify';
import MarkdownIt from 'markdown-it';
import { checklists } from './checklist.ts';
import { mentions, type Mentions } from './markdown-mentions.ts';

// An image would have every reader's browser call on the host that it names, so its syntax gives a link.
const parser = new MarkdownIt({ html: false, linkify: true, breaks: true })
  .disable('image')
  .use(checklists)
  .use(mentions);

DOMPurify.addHook('afterSanitizeAttributes', (node) => {
  if (node.tagName !== 'A') return;
  node.setAttribute('target', '_blank');
  node.setAttribute('rel', 'noopener noreferrer');
});

/** HTML in the source stays text. The sanitiser is a second line of defence. */
export function renderMarkdown(source: string, env: { mentions?: Mentions } = {}): DocumentFragment {
  // Tables align their cells with inline styles, which the content security policy refuses.
  const html = parser.render(source, env).replace(/<(t[hd]) style="[^"]*"/g, '<$1');
  return DOMPurify.sanitize(html, { RETURN_DOM_FRAGMENT: true }) ?? new DocumentFragment();
}
