import { pick } from 'es-toolkit';
import { execute, getOperationAST, type GraphQLSchema, OperationTypeNode, parse, validate } from 'graphql';
import { Context, type Runtime } from '#platform/context';
import { AppError, found, invalid } from '#platform/errors';
import { loadUser } from '#features/identity/users';
import type { Graphql, User } from './contract.ts';

export async function userOf(ctx: Context): Promise<User> {
  return pick(found(await loadUser(ctx, ctx.actor.id)), ['id', 'name', 'email', 'timeZone']);
}

/** Goes through the schema that `/graphql` serves, and so through its guards. */
export function graphqlIn(ctx: Context, schema: GraphQLSchema): Graphql {
  return async <Data>(query: string, variableValues?: Record<string, unknown>) => {
    const document = parse(query);
    const [mistake] = validate(schema, document);
    if (mistake) throw mistake;
    const kind = getOperationAST(document)?.operation;
    if (!kind || kind === OperationTypeNode.SUBSCRIPTION)
      throw new Error('graphql runs one query or mutation');

    const { data, errors } = await execute({ schema, document, variableValues, contextValue: ctx });
    const [error] = errors ?? [];
    if (!error) return data as Data;
    // With no path, the variables are at fault, and those mostly come from the caller.
    throw error.path ? (error.originalError ?? error) : invalid({ variables: error.message });
  };
}

/** Has the rights of the person's read-write API token: all but managing the account. */
export async function contextFor(runtime: Runtime, userId: string): Promise<Context> {
  const anonymous = new Context(runtime);
  const user = await loadUser(anonymous, userId);
  if (!user) throw new AppError('NOT_FOUND', 'no such user');
  if (user.deactivatedAt) throw new AppError('FORBIDDEN', 'that account is deactivated');
  return anonymous.actingAs({ id: user.id, timeZone: user.timeZone, apiToken: { readOnly: false } });
}
