import { memoize } from 'es-toolkit';
import { type GraphQLSchema, parse } from 'graphql';
import type { Context } from '../context.ts';
import { compile, type Compiled } from '../graphql/compile.ts';
import type { Operation } from './route.ts';

export type Execute = <Data, Variables>(
  ctx: Context,
  operation: Operation<Data, Variables>,
  variables: Variables,
) => Promise<Data>;

/** Runs the routes' operations in process, each compiled at its first use. A resolver's error is thrown as it was. */
export function createExecutor(schema: GraphQLSchema): Execute {
  const compiled = memoize((operation: Operation<unknown, never>): Compiled => {
    const run = compile(schema, parse(operation.toString()));
    if (!run) throw new Error(`A route's operation does not fit the schema: ${operation.toString()}`);
    return run;
  });

  return async <Data, Variables>(
    ctx: Context,
    operation: Operation<Data, Variables>,
    variables: Variables,
  ) => {
    // graphql-jit reads an undefined property as null, which would clear a field that was meant to be kept.
    const asSent = JSON.parse(JSON.stringify(variables)) as Record<string, unknown>;
    const { data, errors } = await compiled(operation)(undefined, ctx, asSent);
    const [error] = errors ?? [];
    if (error) throw error.originalError ?? error;
    return data as Data;
  };
}
