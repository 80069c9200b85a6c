import type { MarkdownIt, StateInline } from 'markdown-it';

/** People's names, by their handles in lower case. */
export type Mentions = ReadonlyMap<string, string>;

// The server reads handles by the same rule, in server/features/comments/markdown.ts.
const HANDLE = /(?<![\p{sc=Latin}\d/])@([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}._+@-]{0,252}[\p{L}\p{M}\p{N}])?)/uy;

function readMention(state: StateInline, silent: boolean): boolean {
  HANDLE.lastIndex = state.pos;
  const handle = !silent && state.linkLevel === 0 && HANDLE.exec(state.src)?.[1];
  const name = handle && (state.env.mentions as Mentions | undefined)?.get(handle.toLowerCase());
  if (!name) return false;
  state.push('mention_open', 'span', 1).attrSet('class', 'mention');
  // Not plain `text`, in which a name that looks like an address would become a link.
  state.push('text_special', '', 0).content = `@${name}`;
  state.push('mention_close', 'span', -1);
  state.pos += handle.length + 1;
  return true;
}

/** Shows each `@handle` that is among the environment's `mentions` as the person's name. */
export function mentions(parser: MarkdownIt): void {
  parser.inline.ruler.push('mention', readMention);
}
