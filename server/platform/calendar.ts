import { memoize } from 'es-toolkit';

const formatIn = memoize((timeZone: string) => new Intl.DateTimeFormat('en-CA', { timeZone }));

/** The calendar day, as YYYY-MM-DD, that an instant falls on in a time zone. */
export function dayIn(timeZone: string, instant: Date): string {
  const parts = formatIn(timeZone).formatToParts(instant);
  const part = (type: string): string =>
    parts.find((each) => each.type === type)?.value.padStart(2, '0') ?? '';
  return `${part('year')}-${part('month')}-${part('day')}`;
}

/** The day that it is where the person is. */
export const todayOf = ({ actor, now }: { actor: { timeZone: string }; now: Date }): string =>
  dayIn(actor.timeZone, now);

const DAY_MS = 86_400_000;

export const addDays = (day: string, count: number): string =>
  new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, -14);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}
