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

/** For a mistake in the set-up. Only `silent` hides it: the Go service's production profile sets the level `error`. */
export function warnAtStart(log: Logger, message: string): void {
  if (log.level !== 'silent') log.child({}, { level: 'warn' }).warn(message);
}

/** Keeps to a few known properties, because database errors carry whole rows and statements. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  // A stack repeats the message, which may itself hold lines that look like frames.
  const frames = error.stack
    ?.split('\n')
    .filter((line) => line.startsWith('    at ') && !error.message.includes(line));
  return { type: error.name, code: codeOf(error), message: messageOf(error), stack: frames?.join('\n') };
}
