/* eslint-disable @typescript-eslint/no-explicit-any -- the documents are JSON */
import { difference } from 'es-toolkit';

type Json = any;

/** Where a bound that rises, or one that falls, lets fewer values through. */
const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

/** What would stop a client of `old` from working with `now`: requests that it may no longer send, and replies that it cannot read. */
export function openApiBreaks(old: Json, now: Json): string[] {
  /** A schema as a list of plain ones, each of one type. */
  function variantsOf(document: Json, schema: Json): Json[] {
    if (schema.$ref) return variantsOf(document, document.components.schemas[schema.$ref.split('/').at(-1)]);
    const parts = schema.anyOf ?? schema.oneOf;
    if (parts) return parts.flatMap((part: Json) => variantsOf(document, part));
    return [schema.type].flat().map((type) => ({ ...schema, type }));
  }

  function* schemaBreaks(at: string, was: Json, is: Json, isRequest: boolean): Generator<string> {
    const [olds, news] = [variantsOf(old, was), variantsOf(now, is)];
    // All that one side may send, the other must understand.
    const [sent, understood] = isRequest ? [olds, news] : [news, olds];
    for (const variant of sent) {
      const match = understood.find(({ type }) => type === variant.type || type === undefined);
      if (!match) yield `${at} ${isRequest ? 'no longer takes' : 'may now be'} ${variant.type}`;
      else if (isRequest) yield* requestBreaks(at, variant, match);
      else yield* replyBreaks(at, match, variant);
    }
  }

  function* partBreaks(at: string, was: Json, is: Json, isRequest: boolean): Generator<string> {
    if (was.items) yield* schemaBreaks(`${at}[]`, was.items, is.items ?? {}, isRequest);
    for (const [name, property] of Object.entries(was.properties ?? {})) {
      if (is.properties?.[name])
        yield* schemaBreaks(`${at}.${name}`, property, is.properties[name], isRequest);
      else yield `${at}.${name} is gone`;
    }
  }

  function* requestBreaks(at: string, was: Json, is: Json): Generator<string> {
    if (is.enum && (!was.enum || difference(was.enum, is.enum).length > 0)) yield `${at} takes fewer values`;
    for (const rule of ['format', 'pattern'])
      if (is[rule] && is[rule] !== was[rule]) yield `${at} has a new ${rule}`;
    for (const bound of LOWER_BOUNDS)
      if (is[bound] > (was[bound] ?? -Infinity)) yield `${at} has a higher ${bound}`;
    for (const bound of UPPER_BOUNDS)
      if (is[bound] < (was[bound] ?? Infinity)) yield `${at} has a lower ${bound}`;
    for (const name of difference(is.required ?? [], was.required ?? []))
      yield `${at}.${String(name)} is now required`;
    yield* partBreaks(at, was, is, true);
  }

  function* replyBreaks(at: string, was: Json, is: Json): Generator<string> {
    if (was.format && is.format !== was.format) yield `${at} has another format`;
    if (was.enum && is.enum && difference(was.enum, is.enum).length > 0) yield `${at} has lost a value`;
    for (const name of difference(was.required ?? [], is.required ?? []))
      yield `${at}.${String(name)} may be missing`;
    yield* partBreaks(at, was, is, false);
  }

  function* contentBreaks(at: string, was: Json, is: Json, isRequest: boolean): Generator<string> {
    for (const [type, { schema = {} }] of Object.entries<Json>(was?.content ?? {})) {
      if (is?.content?.[type]) yield* schemaBreaks(at, schema, is.content[type].schema ?? {}, isRequest);
      else yield `${at} is no longer ${type}`;
    }
  }

  const parametersOf = ({ parameters = [] }: Json): Json => ({
    type: 'object',
    properties: Object.fromEntries(parameters.map(({ name, schema }: Json) => [name, schema])),
    required: parameters.filter(({ required }: Json) => required).map(({ name }: Json) => name),
  });

  function* operationBreaks(at: string, was: Json, is: Json): Generator<string> {
    if (!is) return yield `${at} is gone`;
    if (is.operationId !== was.operationId) yield `${at} has another operationId`;
    if (was.security && !is.security) yield `${at} now needs a token`;
    if (is.requestBody?.required && !was.requestBody?.required) yield `${at} now needs a body`;
    yield* schemaBreaks(`${at} parameters`, parametersOf(was), parametersOf(is), true);
    yield* contentBreaks(`${at} body`, was.requestBody, is.requestBody, true);
    for (const [status, response] of Object.entries(was.responses)) {
      if (is.responses[status])
        yield* contentBreaks(`${at} ${status}`, response, is.responses[status], false);
      else yield `${at} no longer answers ${status}`;
    }
  }

  return Object.entries<Json>(old.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, was]) => [
      ...operationBreaks(`${method.toUpperCase()} ${path}`, was, now.paths[path]?.[method]),
    ]),
  );
}
