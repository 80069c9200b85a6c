import DataLoader from 'dataloader';
import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
  type GraphQLSchema,
  isListType,
  isNonNullType,
} from 'graphql';
import { ensureAdmitted, type Needs } from '#platform/admission';
import type { Context } from '#platform/context';
import { codeOf, found } from '#platform/errors';
import { loadUser } from '#features/identity/users';
import { getProject } from '#features/projects/projects';
import { getTask } from '#features/tasks/tasks';
import { graphqlIn, userOf } from './caller.ts';
import type { Resolver, ResolverContext } from './contract.ts';

type Getter = (ctx: Context, id: string) => Promise<object | undefined>;

/** A plugin names these by id and TaskFlow loads them, so that the caller's rights hold. */
const GETTERS = new Map<string, Getter>([
  ['Task', getTask],
  ['Project', getProject],
  ['User', loadUser],
]);

export const canBeNamedById = (typeName: string): boolean => GETTERS.has(typeName);

/** Resolves a plugin's field: by its `resolver`, or else from the parent's property of that name. */
export function resolverFor(
  type: GraphQLOutputType,
  resolver: Resolver | undefined,
  needs: Needs,
): GraphQLFieldResolver<unknown, Context> {
  const get = GETTERS.get(getNamedType(type).name);
  return async (parent, args, ctx, info) => {
    ensureAdmitted(ctx, needs);
    const value: unknown = await (resolver
      ? resolver(parent, args, await resolverContext(ctx, info.schema))
      : defaultFieldResolver(parent, args, undefined, info));
    if (!get) return value;
    const loaded = await loadByIds(ctx, get, type, value);
    return isNonNullType(type) ? found(loaded) : loaded;
  };
}

async function resolverContext(ctx: Context, schema: GraphQLSchema): Promise<ResolverContext> {
  return {
    user: await userOf(ctx),
    graphql: graphqlIn(ctx, schema),
    // No cache, as nothing here learns of a plugin's writes.
    load: (batch, key) => ctx.memo(batch, () => new DataLoader(batch, { cache: false })).load(key),
  };
}

/** What the caller may not see is null, or left out of a list. */
async function loadByIds(
  ctx: Context,
  get: Getter,
  type: GraphQLOutputType,
  value: unknown,
): Promise<unknown> {
  if (value == null) return null;
  const nullable = getNullableType(type);
  if (isListType(nullable)) {
    const all = await Promise.all((value as unknown[]).map((id) => loadByIds(ctx, get, nullable.ofType, id)));
    return all.filter((each) => each != null);
  }
  if (typeof value !== 'string')
    throw new Error(`A plugin's field of type ${nullable.name} must return an id`);
  return get(ctx, value).catch((error: unknown) => {
    if (codeOf(error) === 'NOT_FOUND') return null;
    throw error;
  });
}
