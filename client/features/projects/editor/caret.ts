import { asShown } from './text.ts';

/** Where a click in a rendered text falls in its Markdown, if the words around it are found there just once. */
export function clickedAt({ x, y }: MouseEvent, stored: string): number | undefined {
  // Older Safari lacks it.
  const caret = (document as Partial<Document>).caretPositionFromPoint?.(x, y);
  if (!(caret?.offsetNode instanceof Text)) return undefined;
  const [source, all] = [asShown(stored), caret.offsetNode.data];
  const words = all.trimStart();
  const start = source.indexOf(words);
  if (start < 0 || start !== source.lastIndexOf(words)) return undefined;
  return start + Math.max(caret.offset - (all.length - words.length), 0);
}
