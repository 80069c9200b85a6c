import { stripVTControlCharacters } from 'node:util';
import { normalized } from '#common/text';
import { MAX_NAME_LENGTH } from '#platform/validation';

/** Text that can be stored and shown: no control characters but tab and newline, and no lone surrogates. */
export function clean(text: string): string {
  if (!/[^\n -~]/.test(text)) return text.trim();
  const printable = stripVTControlCharacters(text.toWellFormed())
    .replace(/\r\n?|[\v\f]/g, '\n')
    .replace(/(?![\t\n])\p{Cc}/gu, '');
  return normalized(printable, 'NFC').trim();
}

export function oneLine(text: string): string {
  const cleaned = clean(text);
  return /[\t\n\u00a0]/.test(cleaned) ? cleaned.replace(/\s+/g, ' ') : cleaned;
}

/** The first `length` characters, and the rest. */
export function splitAt(text: string, length: number): [head: string, rest: string] {
  if (text.length <= length) return [text, ''];
  let end = 0;
  for (let count = 0; count < length && end < text.length; count++) {
    end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
  }
  return [text.slice(0, end), text.slice(end)];
}

/** One line, which ends in an ellipsis if it had to be cut. */
export function shortened(text: string, length = MAX_NAME_LENGTH): string {
  const line = oneLine(text.slice(0, length * 4));
  return splitAt(line, length)[1] ? `${splitAt(line, length - 1)[0]}…` : line;
}

export function piecesOf(text: string, length: number): string[] {
  const pieces: string[] = [];
  for (let rest = text; rest;) {
    const [head, tail] = splitAt(rest, length);
    if (head.trim()) pieces.push(head);
    rest = tail;
  }
  return pieces;
}

/** The items of a cell such as "venue, money". */
export const itemsOf = (text: string, separator = /[,;\n、，]/): string[] =>
  text
    ? text
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean)
    : [];

export const paragraphs = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\n\n');

export const checklistItem = (text: string, isDone: boolean): string =>
  `- [${isDone ? 'x' : ' '}] ${oneLine(text)}`;

export const link = (name: string, url: string): string =>
  /^https?:\/\//.test(url) && name && name !== url
    ? `[${oneLine(name).replace(/[[\]\\]/g, '\\$&')}](${url.replace(/[ ()<>]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)})`
    : url || name;
