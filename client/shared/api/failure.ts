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

/** A refusal, by the server or by the app in its place, or the lack of a reply. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    readonly fields: Record<string, string> = {},
    readonly current: Record<string, string> = {},
  ) {
    super(code);
  }
}

/** Something between the app and the server has turned the request down. It may do that to all, or only to this one. */
export class TurnedAway extends ApiError {}

/** For no reply, or one that is not TaskFlow's. */
export function strayReply(status = 0): ApiError {
  if (status === 413) return new ApiError('TOO_LARGE');
  return status >= 400 && status <= 500 ? new TurnedAway('NETWORK') : new ApiError('NETWORK');
}

export function detailsOf(error: unknown): ApiError {
  const cause =
    error instanceof ApolloError ? (error.graphQLErrors[0]?.extensions ?? error.networkError) : error;
  if (!(error instanceof ApolloError || error instanceof ApiError)) console.error(error);
  const { code, fields, current } = (cause ?? {}) as Partial<ApiError>;
  return new ApiError(typeof code === 'string' ? code : 'INTERNAL', fields, current);
}

export function explain(error: unknown): Failure {
  const { code, fields, current } = detailsOf(error);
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
