import { endOfMonth, parseDate, startOfMonth, startOfWeek } from '@internationalized/date';
import { addDays, daysBetween } from '@/shared/dates.ts';
import { regionLocale } from '@/shared/region.ts';

/** Days in a row. Both ends are part of it. */
export interface Span {
  first: string;
  last: string;
}

export const earlierOf = (a: string, b: string): string => (a < b ? a : b);
export const laterOf = (a: string, b: string): string => (a > b ? a : b);

export const daysOf = ({ first, last }: Span): string[] =>
  Array.from({ length: daysBetween(first, last) + 1 }, (_, index) => addDays(first, index));

/** Weeks start on the day that is usual in the person's region. */
export const weekStartOf = (day: string): string => startOfWeek(parseDate(day), regionLocale()).toString();

export const weekOf = (day: string): Span => ({
  first: weekStartOf(day),
  last: addDays(weekStartOf(day), 6),
});

/** The whole weeks that hold the day's month. */
export const monthOf = (day: string): Span => ({
  first: weekOf(startOfMonth(parseDate(day)).toString()).first,
  last: weekOf(endOfMonth(parseDate(day)).toString()).last,
});

/** Where an arrow key leads in a grid of weeks. */
export const DAYS_BY_KEY: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};
