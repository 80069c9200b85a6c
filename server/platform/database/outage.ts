import { isDiskFull } from '../disk.ts';
import { AppError, codeOf, unavailable } from '../errors.ts';

// Network failures, and PostgreSQL's classes for a lost connection, a shutdown and too many clients.
const OUTAGE_CODE =
  /^(ECONN\w+|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|08\w{3}|57P0\d|53300)$/;
// The driver gives these failures no code.
const OUTAGE_MESSAGE = /(Connection terminated( unexpectedly)?|is not queryable)$/;

/** Refusals that come from the state of the database, and not from the statement. */
const MESSAGE_BY_CODE: Record<string, string | undefined> = {
  '57014': 'the database took too long',
  '40P01': 'two changes waited for each other; try again',
  '25006': 'the database is read-only',
  '22P05': "the database's encoding cannot store this text",
};

export function isOutage(error: unknown): boolean {
  const code = codeOf(error);
  return code ? OUTAGE_CODE.test(code) : error instanceof Error && OUTAGE_MESSAGE.test(error.message);
}

export const databaseDiskFull = (cause: unknown): AppError =>
  new AppError('UNAVAILABLE', "the database's disk is full", { cause });

/** Turns "the database cannot serve now" into UNAVAILABLE, and throws any other error as it is. */
export function rethrowOutage(error: unknown): never {
  if (isDiskFull(error)) throw databaseDiskFull(error);
  const message = MESSAGE_BY_CODE[codeOf(error) ?? ''];
  if (message) throw new AppError('UNAVAILABLE', message, { cause: error });
  throw isOutage(error) ? unavailable(error) : error;
}
