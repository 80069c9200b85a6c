import { type AppError, codeOf } from '../errors.ts';

const UNIQUE_VIOLATION = '23505';

export const isTaken = (error: unknown): boolean => codeOf(error) === UNIQUE_VIOLATION;

/** A `catch` handler for the insert that lost a race for a unique value. */
export function ifTaken(refusal: () => AppError): (error: unknown) => never {
  return (error) => {
    throw isTaken(error) ? refusal() : error;
  };
}
