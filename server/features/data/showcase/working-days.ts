import { addDays, dayIn } from '#platform/calendar';

const HOUR_MS = 3_600_000;

const isWeekend = (day: string): boolean => [0, 6].includes(new Date(day).getUTCDay());

/** The day that is `count` working days from today. Today itself is 0, also at a weekend. */
export function workingDay(now: Date, count: number): string {
  let day = dayIn('UTC', now);
  for (let left = Math.abs(count); left > 0;) {
    day = addDays(day, Math.sign(count));
    if (!isWeekend(day)) left--;
  }
  return day;
}

/** An instant so far, from 0 to 1, through a day's working hours. Today's are the last three, so none is still to come. */
export function instantOn(now: Date, count: number, share: number): Date {
  if (count === 0) return new Date(now.getTime() - 3 * (1 - share) * HOUR_MS);
  return new Date(Date.parse(workingDay(now, count)) + (9 + 8 * share) * HOUR_MS);
}
