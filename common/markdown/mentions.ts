import type { MarkdownIt, StateInline } from 'markdown-it';
import { spend } from './bounds.ts';
import { handlesAt } from './handles.ts';

/** People's names, by their handles in lower case. */
export type Mentions = Pick<ReadonlyMap<string, string>, 'get'>;

function readMention(state: StateInline, silent: boolean): boolean {
  if (silent || state.linkLevel > 0) return false;
  for (const typed of handlesAt(state.src, state.pos)) {
    const handle = typed.toLowerCase();
    const name = (state.env.mentions as Mentions | undefined)?.get(handle);
    if (!name) continue;
    const open = state.push('mention_open', 'span', 1);
    open.attrSet('class', 'mention');
    // Keeps the name from deciding which way the sentence around it runs.
    open.attrSet('dir', 'auto');
    open.info = handle;
    // Not plain `text`, in which a name that looks like an address would become a link.
    state.push('text_special', '', 0).content =
      `@${spend(state.env, 'insertions', name.length) ? name : typed}`;
    state.push('mention_close', 'span', -1);
    state.pos += typed.length + 1;
    return true;
  }
  return false;
}

/** Shows each `@handle` that is among the environment's `mentions` as the person's name. */
export function mentions(parser: MarkdownIt): void {
  parser.inline.ruler.push('mention', readMention);
}
