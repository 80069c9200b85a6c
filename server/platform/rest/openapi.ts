// Not zod-openapi: zod converts the schemas by itself, and nearly all of the rest is about our routes, which the
// library would need to be told too. Its current version also needs Node 22.
import { groupBy, mapKeys, mapValues, snakeCase, uniq, uniqBy } from 'es-toolkit';
import { z } from 'zod';
import { type ErrorCode, STATUS_BY_CODE } from '../errors.ts';
import { MAX_KEY_LENGTH } from '../idempotency/keyed-request.ts';
import { version } from '../version.ts';
import { type ByteRoute, carriesBytes } from './byte-route.ts';
import { type DirectRoute, type Route, successStatusOf } from './route.ts';

type JsonSchema = z.core.JSONSchema.JSONSchema;

const errorBody = z
  .object({
    error: z.string(),
    code: z.enum(Object.keys(STATUS_BY_CODE)).describe('Stable, and the same as in GraphQL.'),
    fields: z.record(z.string(), z.string()).optional().describe('What is wrong with each field at fault.'),
    current: z
      .record(z.string(), z.string())
      .optional()
      .describe('In a clash, the text that each field holds now.'),
  })
  .meta({
    id: 'Error',
    examples: [{ error: 'validation failed', code: 'VALIDATION_FAILED', fields: { title: 'is required' } }],
  });

const ifMatch = {
  name: 'If-Match',
  in: 'header',
  description: 'An ETag. The request is refused with 412 if there has been a change since.',
  schema: { type: 'string' },
};

const idempotencyKey = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'A random text, such as a UUID. For 30 days, a repeat with it changes nothing more.',
  schema: { type: 'string', minLength: 1, maxLength: MAX_KEY_LENGTH },
};

const keyParameters = ({ method }: Pick<Route, 'method'>): object[] =>
  method === 'GET' ? [] : [idempotencyKey];

const healthCheck = {
  get: {
    operationId: 'getHealth',
    tags: ['Service'],
    summary: 'Check that the server can reach its database',
    security: [],
    responses: mapValues({ 200: true, 503: false }, (ok) => ({
      description: ok ? 'Healthy' : 'The database is out of reach',
      content: json({ type: 'object', properties: { ok: { const: ok } }, required: ['ok'] }, { ok }),
    })),
  },
};

/** OpenAPI 3.1, from the same declarations that serve the routes. */
export function openApiDocument(routes: (Route | ByteRoute | DirectRoute)[], basePath: string): object {
  const components = new Components();
  const paths = mapValues(
    groupBy(routes, ({ path }) => path),
    (siblings) =>
      Object.fromEntries(siblings.map((each) => [each.method.toLowerCase(), describeAny(each, components)])),
  );
  return {
    openapi: '3.1.0',
    info: {
      title: 'TaskFlow',
      version,
      description: 'Sign in with `POST /api/auth/login`, then pass the token to Authorize.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: basePath || '/' }],
    tags: uniq([...routes.map(({ tag }) => tag), 'Service']).map((name) => ({ name })),
    security: [{ bearerAuth: [] }],
    paths: { ...paths, '/healthz': healthCheck },
    components: {
      schemas: components.schemas,
      securitySchemes: { bearerAuth: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } },
    },
  };
}

type Inputs = Pick<Route, 'method' | 'path' | 'query'> & { body?: unknown };

const headingOf = (route: Pick<Route, 'name' | 'tag' | 'summary' | 'public'>): object => ({
  operationId: route.name,
  tags: [route.tag],
  summary: route.summary,
  security: route.public ? [] : undefined,
});

function parametersOf(route: Inputs, components: Components): object[] {
  const pathParameters = Array.from(route.path.matchAll(/\{(\w+)\}/g), ([, name = '']) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string', format: /id$/i.test(name) ? 'uuid' : undefined },
  }));
  const query = route.query && components.input(route.query);
  const queryParameters = Object.entries(query?.properties ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: query?.required?.includes(name) ?? false,
    description: (schema as JsonSchema).description,
    schema,
  }));
  return [...pathParameters, ...queryParameters, ...keyParameters(route)];
}

function failuresOf(route: Inputs, components: Components): [number | 'default', object][] {
  const content = json(components.schema(errorBody));
  return [
    ...errorCodesOf(route).map((code): [number, object] => [
      STATUS_BY_CODE[code],
      { description: code, content },
    ]),
    ['default', { description: 'Any other refusal, such as RATE_LIMITED', content }],
  ];
}

function describeAny(route: Route | ByteRoute | DirectRoute, components: Components): object {
  if ('openApi' in route) return describeDirect(route, components);
  return carriesBytes(route) ? describeBytes(route, components) : describe(route, components);
}

function describeDirect(route: DirectRoute, components: Components): object {
  const { openApi } = route;
  const failures = Object.fromEntries(failuresOf({ ...route, body: openApi.requestBody }, components));
  // A plugin may describe the header itself.
  const parameters = uniqBy(
    [...((openApi.parameters ?? []) as object[]), ...keyParameters(route)] as {
      in?: string;
      name?: string;
    }[],
    (each) => (each.in === 'header' ? each.name?.toLowerCase() : each),
  );
  return { ...headingOf(route), ...openApi, parameters, responses: { ...failures, ...openApi.responses } };
}

const BYTES = { type: 'string', format: 'binary' };

function describeBytes(route: ByteRoute, components: Components): object {
  const shared = { ...headingOf(route), parameters: parametersOf(route, components) };
  const failures = Object.fromEntries(failuresOf({ ...route, body: route.method === 'POST' }, components));
  if (route.method === 'GET') {
    const content = Object.fromEntries(
      route.mediaTypes.map((type) => [
        type,
        { schema: type === 'application/json' ? { type: 'object' } : BYTES },
      ]),
    );
    return { ...shared, responses: { 200: { description: 'Success', content }, ...failures } };
  }
  const content = json(components.schema(route.response));
  return {
    ...shared,
    requestBody: {
      required: true,
      description: `A file of at most ${route.maxMebibytes} MiB.`,
      content: {
        'multipart/form-data': {
          schema: { type: 'object', properties: { file: BYTES }, required: ['file'] },
        },
        'application/octet-stream': { schema: BYTES },
      },
    },
    responses: {
      200: route.isDryRun && { description: 'A dry run', content },
      201: { description: 'Success', content },
      ...failures,
    },
  };
}

function describe(route: Route, components: Components): object {
  const failures = failuresOf(route, components);
  const isConditional = route.versioned && route.method !== 'GET' && route.status !== 201;
  if (isConditional)
    failures.push([412, { description: 'CONFLICT', content: json(components.schema(errorBody)) }]);
  return {
    ...headingOf(route),
    parameters: [...parametersOf(route, components), ...(isConditional ? [ifMatch] : [])],
    requestBody: route.body && {
      required: !route.isBodyOptional,
      content: json(components.input(route.body), route.example),
    },
    responses: {
      [successStatusOf(route)]: {
        description: 'Success',
        headers: route.versioned &&
          route.response && { ETag: { description: 'The `version`.', schema: { type: 'string' } } },
        content: route.response && json(components.schema(route.response)),
      },
      ...Object.fromEntries(failures),
    },
  };
}

function errorCodesOf({ method, path, query, body }: Inputs): ErrorCode[] {
  const applies: Partial<Record<ErrorCode, unknown>> = {
    VALIDATION_FAILED: query ?? method !== 'GET',
    UNAUTHENTICATED: true,
    FORBIDDEN: method !== 'GET',
    NOT_FOUND: path.includes('{'),
    CONFLICT: method !== 'GET',
    TOO_LARGE: body,
    UNAVAILABLE: true,
  };
  return (Object.keys(applies) as ErrorCode[]).filter((code) => applies[code]);
}

function json(schema: JsonSchema, example?: object): object {
  return { 'application/json': { schema, example } };
}

/** Converts zod schemas, and collects those that have an `id` as shared components. */
class Components {
  readonly schemas: Record<string, unknown> = {};

  /** Always zod's input side: its output side forbids further properties, and replies will gain some. */
  schema(source: z.ZodType): JsonSchema {
    // Wrapped, so that a named schema becomes a reference at the top level too.
    const converted = z.toJSONSchema(z.object({ source }), {
      io: 'input',
      override: ({ jsonSchema }) => {
        // Swagger UI would make its examples from the pattern.
        if (jsonSchema.format) delete jsonSchema.pattern;
        delete jsonSchema.id;
      },
    });
    const relinked = JSON.stringify(converted).replaceAll('#/$defs/', '#/components/schemas/');
    const { $defs, properties } = JSON.parse(relinked) as JsonSchema;
    Object.assign(this.schemas, $defs);
    return properties?.source as JsonSchema;
  }

  input(source: z.ZodObject): JsonSchema {
    const { properties = {}, required, ...rest } = this.schema(source);
    return {
      ...rest,
      properties: mapKeys(properties, (_, key) => snakeCase(key)),
      required: required?.map(snakeCase),
    };
  }
}
