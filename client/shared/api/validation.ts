// A change in the outbox may be answered days later. So what the server would surely refuse is refused here, in its words.
import { pickBy } from 'es-toolkit';
import { ApiError } from './failure.ts';

type Problem = string | false | undefined;

export function ensureValid(problems: Record<string, Problem>): void {
  const fields = pickBy(problems, Boolean) as Record<string, string>;
  if (Object.keys(fields).length > 0) throw new ApiError('VALIDATION_FAILED', fields);
}

/** `blank` is the problem with a text of only spaces, where that is one. */
export const textProblem = (text: string, maxLength: number, blank?: string): Problem =>
  text.trim() === ''
    ? blank
    : Array.from(text).length > maxLength && `must be at most ${maxLength} characters`;
