import { earlierOf, laterOf, reschedule, type Span } from '@/features/tasks/calendar/index.ts';
import { addDays } from '@/shared/dates.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';

/** What a drag has hold of. */
export type Grip = 'bar' | 'start' | 'end';

export const oneDay = (day: string): Span => ({ first: day, last: day });

/** A task with one date lasts that day. So does one that became due before its start. */
export function spanOf({ startDate, dueDate }: Task): Span | undefined {
  const last = dueDate ?? startDate;
  return last ? { first: earlierOf(startDate ?? last, last), last } : undefined;
}

/** An end stops at the other one. */
export function shifted({ first, last }: Span, grip: Grip, days: number): Span {
  const moved = { first: addDays(first, days), last: addDays(last, days) };
  if (grip === 'start') return { first: earlierOf(moved.first, last), last };
  return grip === 'end' ? { first, last: laterOf(moved.last, first) } : moved;
}

/** A task gains a second date only by growing longer than a day. */
export function setSpan(task: Task, { first, last }: Span): Promise<void> {
  const isOneDay = first === last;
  return reschedule(task, {
    startDate: isOneDay && !task.startDate ? null : first,
    dueDate: isOneDay && task.startDate && !task.dueDate ? null : last,
  });
}
