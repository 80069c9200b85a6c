import { z } from 'zod';
import { MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH } from '#common/limits';
import { type FieldErrors, invalid } from './errors.ts';

export { MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH };

/** Returns the cleaned input, or throws VALIDATION_FAILED with the first problem of every bad field. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const fields: FieldErrors = {};
  for (const { path, message } of result.error.issues) fields[path.join('.') || 'input'] ??= message;
  throw invalid(fields);
}

export const isUuid = (value: string): boolean => z.regexes.guid.test(value);

/** A string, with `missing` as the message for none. */
export const string = (missing = 'is required'): z.ZodString =>
  z.string({ error: (issue) => (issue.input == null ? missing : 'must be text') });

/** Text that PostgreSQL can store unchanged. Its length is counted in code points. */
export function text(maxLength: number, base = string()): z.ZodString {
  return base
    .refine((value) => !value.includes('\0'), 'cannot contain a NUL character')
    .refine((value) => value.isWellFormed(), 'must be valid Unicode')
    .refine(
      (value) => value.length <= maxLength || Array.from(value).length <= maxLength,
      `must be at most ${maxLength} characters`,
    )
    .meta({ maxLength });
}

/** A trimmed name or title. REST clients know a blank one as "is required" on create, "cannot be empty" after. */
export const name = (blank: 'is required' | 'cannot be empty' = 'is required'): z.ZodString =>
  text(MAX_NAME_LENGTH, string(blank).trim().min(1, blank));

/** Leaves the length to a later `name`, once it is known that the value is new. */
export const anyName = string('cannot be empty').trim().min(1, 'cannot be empty');

export const description = text(MAX_DESCRIPTION_LENGTH);

export const searchText = text(MAX_NAME_LENGTH);

const searchRequest = z.object({ search: searchText.nullish() });
export const searchOf = (request: z.input<typeof searchRequest>): string =>
  parse(searchRequest, request).search ?? '';

export const uuid = z.guid('invalid uuid').toLowerCase();

const DAY_FORMAT = 'use YYYY-MM-DD';
// PostgreSQL has no year 0.
export const day = z.iso.date(DAY_FORMAT).refine((value) => !value.startsWith('0000'), DAY_FORMAT);

export const oneOf = <const T extends readonly string[]>(values: T): z.ZodEnum<{ [V in T[number]]: V }> =>
  z.enum(values, 'invalid');

/** May be left out, or be null. Forms send "" for null. */
export function clearable<T>(schema: z.ZodType<T>): z.ZodOptional<z.ZodType<T | null>> {
  return z.preprocess((value) => (value === '' ? null : value), schema.nullable()).optional();
}
