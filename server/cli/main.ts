#!/usr/bin/env node
import { OperatorError } from '../platform/errors.ts';
import { program } from './program.ts';

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof OperatorError)) throw error;
  console.error(`taskflow: ${error.message}`);
  process.exitCode = 1;
}

// The work is done, but a timer or socket that a plugin left open would keep the process alive.
setTimeout(() => process.exit(), 1000).unref();
