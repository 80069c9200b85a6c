import { attempt } from 'es-toolkit';
import { messageOf } from '#platform/errors';
import { unreadable } from '../refusals.ts';
import { wordKey } from '../table/words.ts';

/** A value of unknown form. Whatever is missing, null or of another type reads as empty. */
export class Json {
  constructor(readonly value: unknown) {}

  has(key: string): boolean {
    return typeof this.value === 'object' && this.value !== null && Object.hasOwn(this.value, key);
  }

  /** The first of the keys that has a value. With none, this. */
  at(...keys: string[]): Json {
    if (keys.length === 0) return this;
    for (const key of keys) {
      const value = this.has(key) ? (this.value as Record<string, unknown>)[key] : undefined;
      if (value != null && value !== '') return new Json(value);
    }
    return NOTHING;
  }

  text(...keys: string[]): string {
    const { value } = this.at(...keys);
    return typeof value === 'string' ? value.trim() : typeof value === 'number' ? String(value) : '';
  }

  /** A keyword such as `NOT_PLANNED`, as `notplanned`. */
  word(...keys: string[]): string {
    return wordKey(this.text(...keys));
  }

  number(...keys: string[]): number {
    const number = Number(this.text(...keys));
    return Number.isFinite(number) ? number : 0;
  }

  flag(key: string): boolean {
    const { value } = this.at(key);
    return value === true || value === 'true';
  }

  /** Also the `nodes` that GraphQL wraps a list in. */
  list(...keys: string[]): Json[] {
    const found = this.at(...keys);
    const { value } = found.has('nodes') ? found.at('nodes') : found;
    return Array.isArray(value) ? value.filter((item) => item != null).map((item) => new Json(item)) : [];
  }

  get keys(): string[] {
    return typeof this.value === 'object' && this.value !== null ? Object.keys(this.value) : [];
  }
}

const NOTHING = new Json(undefined);

export const byId = (items: Json[]): Map<string, Json> =>
  new Map(items.map((item) => [item.text('id'), item]));

/** A spreadsheet's title may start with a bracket too, as in "[Draft] Plan". */
export const looksLikeJson = (text: string): boolean =>
  /^\s*(?:\/\/.*\n\s*)?(?:\{\s*(?:["}]|$)|\[\s*(?:[[{\]]|$))/.test(text);

/** Values that follow each other, as pages of an API do, are read as a list. */
export function parseJson(text: string): Json {
  const [error, value] = attempt((): unknown => JSON.parse(text));
  if (!error) return new Json(value);
  const problem = messageOf(error);
  if (problem.includes('after JSON')) {
    const [, values] = attempt((): unknown => {
      const separated = text.replace(
        /"[^"\\]*(?:\\.[^"\\]*)*"?|([\]}])(?=\s*[[{])/g,
        (match, end?: string) => (end ? `${end},` : match),
      );
      return JSON.parse(`[${separated}]`);
    });
    if (values) return new Json(values);
  }
  // The parser's message may quote the file, so only the place is taken from it.
  const position = /position (\d+)/.exec(problem)?.[1];
  const where = position ? ` at character ${position}` : '';
  throw unreadable(`is JSON that is truncated or invalid${where}; export it again`);
}
