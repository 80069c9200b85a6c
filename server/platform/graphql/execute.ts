import {
  type DocumentNode,
  execute,
  type ExecutionArgs,
  type ExecutionResult,
  getOperationAST,
  getVariableValues,
} from 'graphql';
import type { Context } from '../context.ts';
import { compile, type Compiled } from './compile.ts';
import { withinReplyLimits } from './reply-limits.ts';

/** Compiling costs as much as many runs, which a query that is sent once would never earn back. */
const RUNS_BEFORE_COMPILING = 3;

interface Known {
  runs: number;
  compiled?: Compiled | undefined;
}

/** Runs valid operations, and compiles those that keep coming. The same text must come as the same `document`. */
export function createExecute(): (args: ExecutionArgs) => Promise<ExecutionResult> {
  const known = new WeakMap<DocumentNode, Known>();
  return (args) => withinReplyLimits(args.contextValue as Context, () => run(args));

  function run(args: ExecutionArgs): ExecutionResult | Promise<ExecutionResult> {
    const { schema, document, operationName, rootValue, contextValue, variableValues } = args;
    const entry = known.get(document) ?? { runs: 0 };
    if (entry.runs === 0) known.set(document, entry);
    // Only a document with one operation is compiled, as there is then no doubt which.
    const operation = getOperationAST(document);
    if (!operation || operation !== getOperationAST(document, operationName)) return execute(args);
    if (++entry.runs === RUNS_BEFORE_COMPILING) entry.compiled = compile(schema, document);

    // Bad variables go the slow way too, so that they are always refused in the same words.
    const variables = variableValues ?? {};
    if (
      !entry.compiled ||
      getVariableValues(schema, operation.variableDefinitions ?? [], variables, { maxErrors: 1 }).errors
    )
      return execute(args);
    const result = entry.compiled(rootValue, contextValue as Context, variables);
    // graphql-jit refuses, before it runs anything, an input field that is left to its default.
    return result instanceof Promise || 'data' in result ? result : execute(args);
  }
}
