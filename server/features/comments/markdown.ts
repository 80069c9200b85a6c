import MarkdownIt, { type StateInline, type Token } from 'markdown-it';

// The app reads handles by the same rule, in client/shared/ui/markdown-mentions.ts.
// After a Latin letter, a digit or a slash, an @ is part of an address.
const HANDLE = /(?<![\p{sc=Latin}\d/])@([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}._+@-]{0,252}[\p{L}\p{M}\p{N}])?)/uy;

function handleAt(text: string, position: number): string | undefined {
  HANDLE.lastIndex = position;
  return HANDLE.exec(text)?.[1];
}

/** Whether `@handle` would be read whole. */
export const isHandle = (handle: string): boolean => handleAt(`@${handle}`, 0) === handle;

function readHandle(state: StateInline, silent: boolean): boolean {
  const handle = !silent && state.linkLevel === 0 && handleAt(state.src, state.pos);
  if (!handle) return false;
  state.push('handle', '', 0).content = handle;
  state.pos += handle.length + 1;
  return true;
}

const parser = new MarkdownIt({ html: false, linkify: true }).disable('image');
parser.inline.ruler.push('handle', readHandle);

const tokensOf = (source: string): Token[] =>
  parser.parse(source, {}).flatMap((token) => token.children ?? token);

/** What follows each `@` outside code and links, once each and in lower case. */
export function handlesIn(source: string): string[] {
  if (!source.includes('@')) return [];
  const handles = tokensOf(source).filter(({ type }) => type === 'handle');
  return [...new Set(handles.map(({ content }) => content.toLowerCase()))];
}

/** The words without their markup, a line for each block. `names` has the name to show for a handle in lower case. */
export function plainTextOf(source: string, names: Map<string, string>): string {
  const parts = tokensOf(source).map(({ type, content, block }) => {
    if (type === 'handle') return `@${names.get(content.toLowerCase()) ?? content}`;
    return block || type.endsWith('break') ? `${content}\n` : content;
  });
  return parts.join('').replace(/\n+/g, '\n').trim();
}
