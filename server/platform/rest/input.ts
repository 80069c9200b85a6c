import { snakeCase } from 'es-toolkit';
import type { z } from 'zod';
import { invalid } from '../errors.ts';
import { parse } from '../validation.ts';

/** A route's path as Fastify writes it. */
export const urlOf = ({ path }: { path: string }): string => path.replace(/\{(\w+)\}/g, ':$1');

const utf8 = new TextDecoder('utf-8', { fatal: true });

export function parseJson(body: Buffer | undefined): unknown {
  try {
    return JSON.parse(utf8.decode(body));
  } catch {
    throw invalid({ body: 'invalid JSON' });
  }
}

/** Reads the schema's keys from their snake_case spelling, and ignores any others. */
export function inputReader(schema: z.ZodObject): (sent: Record<string, unknown>) => unknown {
  const keys = Object.keys(schema.shape).map((key) => [key, snakeCase(key)] as const);
  return (sent) => {
    const given = keys.filter(([, wireKey]) => sent[wireKey] !== undefined);
    return parse(schema, Object.fromEntries(given.map(([key, wireKey]) => [key, sent[wireKey]])));
  };
}

/** The Go service's clients send null for a field that they leave alone. For those that cannot be cleared, it means that. */
export function ignoringNull<Schema extends z.ZodObject>(
  schema: Schema,
  fields: (keyof Schema['shape'] & string)[],
): Schema {
  const lenient = fields.map((field) => {
    const strict = schema.shape[field] as z.ZodType;
    return [field, strict.nullable().overwrite((value) => value ?? undefined)] as const;
  });
  return schema.extend(Object.fromEntries(lenient)) as Schema;
}
