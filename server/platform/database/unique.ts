import { type AppError, codeOf } from '../errors.ts';

const UNIQUE_VIOLATION = '23505';

/** A `catch` handler for the insert that lost a race for a unique value. */
export function ifTaken(refusal: () => AppError): (error: unknown) => never {
  return (error) => {
    throw codeOf(error) === UNIQUE_VIOLATION ? refusal() : error;
  };
}
