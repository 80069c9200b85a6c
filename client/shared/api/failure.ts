import { ApolloError } from '@apollo/client/core';
import { mapValues } from 'es-toolkit';
import { i18n, t } from '../i18n.ts';

/** An error in the person's language. */
export interface Failure {
  code: string;
  message: string;
  fields: Partial<Record<string, string>>;
  /** In a clash, the text that the server has. */
  theirs: string | undefined;
}

interface ServerError {
  extensions?: { code?: string; fields?: Record<string, string>; current?: Record<string, string> };
}

/** A refusal by a REST route, or the lack of a reply from one. */
export class RestError extends Error {
  constructor(
    readonly code: string,
    readonly fields: Record<string, string> = {},
  ) {
    super(code);
  }
}

function detailsOf(error: unknown): NonNullable<ServerError['extensions']> {
  if (error instanceof RestError) return error;
  if (!(error instanceof ApolloError)) console.error(error);
  const { graphQLErrors, networkError } = error as Partial<ApolloError>;
  // A refusal with an HTTP error status arrives as a network error that has a body.
  const body = (networkError as { result?: { errors?: ServerError[] } } | null | undefined)?.result;
  const first = (graphQLErrors?.[0] as ServerError | undefined) ?? body?.errors?.[0];
  return { code: networkError ? 'NETWORK' : undefined, ...first?.extensions };
}

export function explain(error: unknown): Failure {
  const { code = 'INTERNAL', fields = {}, current = {} } = detailsOf(error);
  return {
    code,
    message: t(`errors.${code}`),
    fields: mapValues(fields, translateProblem),
    theirs: Object.values(current)[0],
  };
}

/** One sentence: what is wrong with the field at fault, or else with the whole request. */
export function summaryOf(error: unknown): string {
  const { fields, message } = explain(error);
  return Object.values(fields)[0] ?? message;
}

/** The server's wording is the key, with any number as N. An unknown one is shown as it came. */
function translateProblem(problem: string): string {
  const key = `problems['${problem.replace(/\d+/, 'N')}']`;
  return i18n.global.te(key, 'en') ? t(key, { n: /\d+/.exec(problem)?.[0] }) : problem;
}
