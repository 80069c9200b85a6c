// A task's identifier, such as WEB-42: its project's key and its number there.

export interface Identifier {
  key: string;
  number: number;
}

/** In any letter case. Undefined for other text. */
export function parseIdentifier(text: string): Identifier | undefined {
  const [, key, number] = /^([a-z][a-z\d]*)-(\d{1,9})$/i.exec(text.trim()) ?? [];
  return key ? { key: key.toUpperCase(), number: Number(number) } : undefined;
}

// Not as a part of a longer code or of a file's name. Other scripts may touch it, as some use no spaces.
const IN_PROSE =
  /(?<![\p{sc=Latin}\d_]|[\p{sc=Latin}\d]-)[A-Z][A-Z\d]{0,9}-[1-9]\d{0,8}(?![\p{sc=Latin}\d_]|[-.][a-zA-Z\d])/gu;

/** Where a text has what may be an identifier. Only the server can tell `WEB-8` from `UTF-8`. */
export const identifiersIn = (text: string): IterableIterator<RegExpExecArray> => text.matchAll(IN_PROSE);
