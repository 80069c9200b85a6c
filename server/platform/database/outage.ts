import { AppError, codeOf, unavailable } from '../errors.ts';

// Network failures, and PostgreSQL's classes for a lost connection, a shutdown and too many clients.
const OUTAGE_CODE =
  /^(ECONN\w+|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|08\w{3}|57P0\d|53300)$/;
// The driver and the pool give these failures no code.
const OUTAGE_MESSAGE =
  /(Connection terminated( unexpectedly)?|is not queryable|timeout expired|Timeout acquiring a connection.*)$/;

const STATEMENT_CANCELLED = '57014';

/** Turns "the database is out of reach" into UNAVAILABLE, and throws any other error as it is. */
export function rethrowOutage(error: unknown): never {
  const code = codeOf(error);
  if (code === STATEMENT_CANCELLED)
    throw new AppError('UNAVAILABLE', 'the database took too long', { cause: error });
  const isOutage = code
    ? OUTAGE_CODE.test(code)
    : error instanceof Error && OUTAGE_MESSAGE.test(error.message);
  throw isOutage ? unavailable(error) : error;
}
