import { z } from 'zod';
import type { Plugin, Route, SchemaExtension } from './contract.ts';

// Plugins are plain JavaScript, so what they hand over is checked against the contract at run time.

const callable = z.custom((value) => typeof value === 'function', 'must be a function');
const matching = (pattern: RegExp, rule: string): z.ZodString => z.string(rule).regex(pattern, rule);

const NAME = /^(?=.{1,40}$)[a-z][a-z\d]*(-[a-z\d]+)*$/;
const VERSION = /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\w-]+(\.[\w-]+)*)?(\+[\w-]+(\.[\w-]+)*)?$/;
const PATH = /^\/$|^(\/([\w~-][\w.~-]*|:\w+|\{\w+\}))+$/;

const plugin = z.object(
  {
    name: matching(NAME, 'must be at most 40 lower-case letters, digits and hyphens, such as time-log'),
    version: matching(VERSION, 'must be a semantic version, such as 1.0.0'),
    migrations: z
      .array(z.object({ id: matching(/\S/, 'must be text'), up: callable, down: callable.optional() }))
      .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'must each have their own id')
      .optional(),
    init: callable,
    shutdown: callable.optional(),
  },
  'must be an object with a name, a version and init',
);

const route = z.object({
  method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'], 'must be GET, POST, PUT, PATCH or DELETE'),
  path: matching(PATH, 'must be a path such as /count or /tasks/{id}'),
  public: z.boolean('must be true or false').optional(),
  summary: z.string('must be text').optional(),
  openApi: z.record(z.string(), z.json(), 'must be a JSON object').optional(),
  status: z.literal([200, 201, 202], 'must be 200, 201 or 202').optional(),
  handler: callable,
});

const subscription = z.object({
  types: z.array(z.string('must be text')).min(1, 'cannot be empty'),
  listener: callable,
});

const schemaExtension = z.object({
  typeDefs: z.string('must be GraphQL as text'),
  resolvers: z.record(z.string(), z.record(z.string(), callable), 'must be an object'),
});

function check(what: string, schema: z.ZodType, value: unknown): void {
  const issue = schema.safeParse(value).error?.issues[0];
  if (issue) throw new Error([`${what}:`, issue.path.join('.'), issue.message].filter(Boolean).join(' '));
}

export function checkPlugin(value: unknown): asserts value is Plugin {
  check('the default export', plugin, value);
}

export const checkRoute = (value: Route): void => check('host.route', route, value);

export const checkSubscription = (types: string[], listener: unknown): void =>
  check('host.on', subscription, { types, listener });

export const checkSchemaExtension = (value: SchemaExtension): void =>
  check('host.extendSchema', schemaExtension, value);
