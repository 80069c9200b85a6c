import { validate as isUuid } from 'uuid';
import { identifiersIn, parseIdentifier } from '#common/identifiers';
import { MAX_REFERENCES } from '#common/limits';

/** A place where a text may name a task. */
export interface Reference {
  /** An identifier in capitals, or a task's id. */
  name: string;
  /** Of an address that points to a comment. */
  hash: string;
  /** What was typed. */
  element: HTMLElement;
}

/** What an address of this installation says about a task, if it is the address of one. */
function nameInAddress({ origin, pathname, search }: HTMLAnchorElement): string | undefined {
  const address = origin + pathname;
  if (!address.startsWith(document.baseURI)) return undefined;
  const [page, parameter = ''] = address.slice(document.baseURI.length).split('/');
  const id = new URLSearchParams(search).get('task') ?? '';
  if (page === 'project' && isUuid(id)) return id.toLowerCase();
  return page === 't' && parseIdentifier(parameter) ? parameter.toUpperCase() : undefined;
}

function* addressesIn(root: HTMLElement): Generator<Reference> {
  for (const link of root.querySelectorAll('a')) {
    // A link with words of its own keeps them.
    const isBare = link.textContent.endsWith(link.pathname + link.search + link.hash);
    const name = isBare && nameInAddress(link);
    if (name) yield { name, hash: link.hash, element: link };
  }
}

function proseIn(root: HTMLElement): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts.filter((text) => !text.parentElement?.closest('a, code, .mention'));
}

/** Puts each identifier into an element of its own as it goes. */
function* wrapIdentifiersIn(root: HTMLElement): Generator<Reference> {
  for (let rest of proseIn(root)) {
    let offset = 0;
    for (const { 0: name, index } of identifiersIn(rest.data)) {
      const typed = rest.splitText(index - offset);
      rest = typed.splitText(name.length);
      offset = index + name.length;
      const element = document.createElement('span');
      typed.replaceWith(element);
      element.append(typed);
      yield { name, hash: '', element };
    }
  }
}

/** In rendered Markdown, outside code. There is a bound, so that no text can make a page of links. */
export function findReferences(root: HTMLElement): Reference[] {
  const references: Reference[] = [];
  for (const found of [addressesIn(root), wrapIdentifiersIn(root)]) {
    for (const reference of found) if (references.push(reference) === MAX_REFERENCES) return references;
  }
  return references;
}
