import { AppError, invalid } from '#platform/errors';

/** A file that cannot be read. `problem` goes on from "the file", as in "is empty". */
export const unreadable = (problem: string): AppError => invalid({ file: problem });

export const oversized = (problem: string): AppError =>
  new AppError('TOO_LARGE', 'request too large', { fields: { file: problem } });
