import DOMPurify from 'dompurify';
import { htmlOf, type Mentions } from '#common/markdown/index';

DOMPurify.addHook('afterSanitizeAttributes', (node) => {
  if (node.tagName !== 'A') return;
  node.setAttribute('target', '_blank');
  node.setAttribute('rel', 'noopener noreferrer');
});

/** The parser lets no HTML through. The sanitiser is a second line of defence. */
export function renderMarkdown(source: string, mentions?: Mentions): DocumentFragment {
  return (
    DOMPurify.sanitize(htmlOf(source, mentions), { RETURN_DOM_FRAGMENT: true }) ?? new DocumentFragment()
  );
}
