import { UniqueConstraintViolationException } from '@mikro-orm/core';
import type { AppError } from '../errors.ts';

/** A `catch` handler for the insert that lost a race for a unique value. */
export function ifTaken(refusal: () => AppError): (error: unknown) => never {
  return (error) => {
    throw error instanceof UniqueConstraintViolationException ? refusal() : error;
  };
}
