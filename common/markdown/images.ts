// The only images that show are attachments. Any other would have every reader's browser call on the host that it names.
import type { MarkdownIt, StateInline } from 'markdown-it';

export interface AttachedImage {
  id: string;
  name: string;
}

const IMAGE = /!\[((?:[^\\[\]\n]|\\.){0,1000})\]\(\/?api\/attachments\/([\da-f-]{36})\/content\)/y;

export const markdownOfImage = ({ id, name }: AttachedImage): string =>
  `![${name.replace(/\s/g, ' ').replace(/[\\[\]`<|]/g, '\\$&')}](api/attachments/${id}/content)`;

/** The image whose Markdown starts at this position. */
export function imageAt(text: string, position: number): (AttachedImage & { length: number }) | undefined {
  IMAGE.lastIndex = position;
  const [whole, name = '', id = ''] = IMAGE.exec(text) ?? [];
  return whole ? { id, name: name.replace(/\\(\W)/g, '$1'), length: whole.length } : undefined;
}

/** For a text whose attachments were copied. `newIds` has the id of each copy by that of its original. */
export const withAttachmentIds = (text: string, newIds: ReadonlyMap<string, string>): string =>
  newIds.size === 0
    ? text
    : text.replace(/(?<=api\/attachments\/)[\da-f-]{36}/g, (id) => newIds.get(id) ?? id);

function readImage(state: StateInline, silent: boolean): boolean {
  const image = imageAt(state.src, state.pos);
  if (!image || state.pos + image.length > state.posMax) return false;
  if (!silent) {
    state.push('attachment_open', 'span', 1).attrSet('data-attachment', image.id);
    state.push('text_special', '', 0).content = image.name;
    state.push('attachment_close', 'span', -1);
  }
  state.pos += image.length;
  return true;
}

/** Shows an attached image as its name, for the app to replace: fetching it takes a token. Any other gives a link. */
export function images(parser: MarkdownIt): void {
  parser.inline.ruler.at('image', readImage);
}
