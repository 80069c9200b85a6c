import { DriverException } from '@mikro-orm/core';
import { type DestinationStream, type Logger, pino } from 'pino';
import pretty from 'pino-pretty';
import { codeOf, messageOf } from './errors.ts';

export type { Logger };

/** Writes JSON lines, or readable ones on a terminal. */
export function createLogger(level: string, destination?: DestinationStream): Logger {
  const terminal = process.stdout.isTTY ? pretty({ singleLine: true, sync: true }) : undefined;
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    destination ?? terminal,
  );
}

/** Keeps to a few known properties, because database errors carry whole rows and statements. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  // The ORM's message is "statement - reason", with the statement's values written in.
  const message = error instanceof DriverException ? error.message.split(' - ').at(-1) : messageOf(error);
  const frames = error.stack?.replace(error.message, '').split('\n').slice(1);
  return { type: error.name, code: codeOf(error), message, stack: frames?.join('\n') };
}
