#!/usr/bin/env node
import { isOutage } from '#platform/database/outage';
import { isDiskFull } from '#platform/disk';
import { AppError, messageOf, OperatorError } from '#platform/errors';
import { program } from './program.ts';

/** What the operator can mend takes one line. Anything else is a bug, and keeps its stack. */
function explain(error: unknown): string {
  if (error instanceof OperatorError) return error.message;
  if (isDiskFull(error)) return `A disk is full: ${messageOf(error)}`;
  if (error instanceof AppError && error.code === 'UNAVAILABLE')
    return `${error.message}: ${messageOf(error.cause)}`;
  if (isOutage(error)) return `A connection was lost: ${messageOf(error)}`;
  throw error;
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(`taskflow: ${explain(error)}`);
  process.exitCode = 1;
}

// The work is done, but a timer or socket that a plugin left open would keep the process alive.
setTimeout(() => process.exit(), 1000).unref();
