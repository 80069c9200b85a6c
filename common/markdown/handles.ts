// A handle is what follows the `@` of a mention. This file needs no parser, so that an editor can load it alone.

const MAX_LENGTH = 254;
// After a Latin letter, a digit or a slash, an @ is part of an address.
const MARK = String.raw`(?<![\p{sc=Latin}\d/])@`;
// Persian joins the parts of a name with U+200C.
const INNER = String.raw`[\p{L}\p{M}\p{N}._+'’\u200c-]`;
const PART = String.raw`[\p{L}\p{N}](?:${INNER}{0,${MAX_LENGTH - 2}}[\p{L}\p{M}\p{N}])?`;

const HANDLE = new RegExp(`${MARK}(${PART}(?:@${PART})?)`, 'uy');
const UNFINISHED = new RegExp(String.raw`(?<!\\)${MARK}(${INNER}*(?:@${INNER}*)?)$`, 'u');

/** As in "Ana's" or the Turkish "Ali'nin", but not "O'Neil" or "De'Andre". */
const ENDING = /['’][sS]$|['’](?<=\p{L}[\p{L}\p{M}].)[^\p{Lu}'’][^'’]*$/u;

/** What the `@` at this position may stand before, likeliest first: a whole word, then that without its ending. */
export function handlesAt(text: string, position: number): string[] {
  HANDLE.lastIndex = position;
  const word = HANDLE.exec(text)?.[1];
  if (!word) return [];
  const stem = word.replace(ENDING, '');
  return stem === word ? [word] : [word, stem];
}

/** Whether `@handle` would be read whole. */
export const isHandle = (handle: string): boolean => handlesAt(`@${handle}`, 0)[0] === handle;

/** What has been typed of a handle that ends the text. It is empty straight after the `@`. */
export const unfinishedHandle = (text: string): string | undefined =>
  UNFINISHED.exec(text.slice(-MAX_LENGTH - 2))?.[1];
