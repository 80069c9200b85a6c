import { useIntervalFn } from '@vueuse/core';
import { memoize } from 'es-toolkit';
import { computed, ref } from 'vue';
import { formatLocale } from './region.ts';

// A day is `YYYY-MM-DD` text. It becomes a Date only at midnight UTC, and is only ever read back in UTC.
const DAY_MS = 86_400_000;
const dayAt = (time: number): string => new Date(time).toISOString().slice(0, 10);

// Making a formatter takes far longer than using one, and lists format a date for each row.
const formatterOf = memoize(
  (key: string) => new Intl.DateTimeFormat(...(JSON.parse(key) as [string, object])),
);
const formatter = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  formatterOf(JSON.stringify([locale, options]));

/** Undefined for the device's own. */
export const chosenZone = ref<string>();

/** Days and times follow this zone from now on. With none, or one that the browser lacks, they follow the device. */
export function setTimeZone(timeZone: string | undefined): void {
  try {
    formatter('en', { timeZone });
    chosenZone.value = timeZone;
  } catch {
    chosenZone.value = undefined;
  }
}

/** The day that an instant falls on in the person's time zone. */
export function localDay(instant = new Date()): string {
  if (!chosenZone.value) return dayAt(instant.getTime() - instant.getTimezoneOffset() * 60_000);
  const parts = formatter('en', { timeZone: chosenZone.value }).formatToParts(instant);
  const part = (type: string): number => Number(parts.find((each) => each.type === type)?.value);
  return dayAt(Date.UTC(part('year'), part('month') - 1, part('day')));
}

export const addDays = (day: string, count: number): string => dayAt(Date.parse(day) + count * DAY_MS);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

const now = ref(Date.now());
useIntervalFn(() => (now.value = Date.now()), 30_000);

/** Turns over at midnight, also in a tab that stays open. */
export const today = computed(() => localDay(new Date(now.value)));

function format(date: Date, options: Intl.DateTimeFormatOptions): string {
  return formatter(formatLocale(), { timeZone: chosenZone.value, ...options }).format(date);
}

/** Short by default, with the year only when the day is months away. */
export function formatDay(day: string, options?: Intl.DateTimeFormatOptions): string {
  const year = Math.abs(Date.parse(day) - Date.parse(today.value)) < 150 * DAY_MS ? undefined : 'numeric';
  return format(new Date(day), { ...(options ?? { year, month: 'short', day: 'numeric' }), timeZone: 'UTC' });
}

/** Such as "Mar 7 – 13, 2027". */
export const formatDays = (
  first: string,
  last: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string =>
  formatter(formatLocale(), { ...options, timeZone: 'UTC' }).formatRange(new Date(first), new Date(last));

export const formatInstant = (
  instant: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' },
): string => format(new Date(instant), options);

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** Such as "5 minutes ago" within a week, and the day after that. */
export function formatAgo(instant: string): string {
  const elapsed = now.value - Date.parse(instant);
  if (elapsed > 7 * DAY_MS) return formatDay(localDay(new Date(instant)));
  const [unit, size] = UNITS.find(([, length]) => elapsed >= length) ?? ['second', Infinity];
  return new Intl.RelativeTimeFormat(formatLocale(), { numeric: 'auto' }).format(
    -Math.trunc(elapsed / size),
    unit,
  );
}
