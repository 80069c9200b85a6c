import { formatRule, parseRule } from '#common/rrule';
import { addDays } from '#platform/calendar';
import { occurrenceAfter } from '#features/tasks/recurrence';

interface Occurrence {
  recurrence: string;
  dueDate: string;
  seriesStart?: string | null;
}

/** The task that follows one completed today: due after it, and not in the past. Undefined at the series' end. */
export function nextOccurrence(
  { recurrence, dueDate, seriesStart }: Occurrence,
  today: string,
): Required<Occurrence> | undefined {
  const rule = parseRule(recurrence);
  if (rule.COUNT === '1') return undefined;

  // A task that was given a day off its series starts a series of its own.
  const isInSeries = seriesStart && occurrenceAfter(rule, seriesStart, addDays(dueDate, -1)) === dueDate;
  const start = isInSeries ? seriesStart : dueDate;
  const next = occurrenceAfter(rule, start, dueDate < today ? addDays(today, -1) : dueDate);
  const rest = formatRule({ ...rule, COUNT: rule.COUNT && String(Number(rule.COUNT) - 1) });
  return next ? { recurrence: rest, dueDate: next, seriesStart: start } : undefined;
}
