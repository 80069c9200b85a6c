import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { AppError, type FieldErrors, toPublicError } from '../errors.ts';
import type { Logger } from '../log.ts';

export const toGraphqlError = ({ message, code, fields, current }: AppError): GraphQLFormattedError => ({
  message,
  extensions: { code, fields, current },
});

/** Gives every error one of the codes that REST uses, and hides what was not meant for the caller. */
export function formatError(error: GraphQLError, log: Logger): GraphQLFormattedError {
  const { message, locations, path, originalError } = error;
  // An error with no path comes from before execution: the query or its variables are at fault.
  if (!path && !(originalError instanceof AppError))
    return { message, locations, extensions: { code: 'VALIDATION_FAILED', fields: fieldsOf(message) } };
  return { ...toGraphqlError(toPublicError(originalError ?? error, log)), locations, path };
}

/** graphql-js names the field of a bad variable only in its message. */
function fieldsOf(message: string): FieldErrors | undefined {
  const missing = /Field "(?:\w+\.)?(\w+)" of required type "[^"]+" was not provided\.$/.exec(message)?.[1];
  if (missing) return { [missing]: 'is required' };
  const unknown = /Field "(\w+)" is not defined by type/.exec(message)?.[1];
  if (unknown) return { [unknown]: 'is not a known field' };
  const variable = /^Variable "\$(\w+)"/.exec(message)?.[1];
  const nested = / at "\w+\.([\w.[\]]+)"; /.exec(message)?.[1];
  return variable ? { [nested ?? variable]: 'invalid' } : undefined;
}
