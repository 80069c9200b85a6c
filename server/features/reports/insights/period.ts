import { getDayOfWeek, parseDate } from '@internationalized/date';
import { range } from 'es-toolkit';
import { z } from 'zod';
import { addDays, todayOf } from '#platform/calendar';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { parse } from '#platform/validation';

export const WEEK = 7;
export const MAX_WEEKS = 104;

/** Some days of the viewer's, of which the last is today. */
export interface Period {
  days: string[];
  /** The instants at which the first day begins and the last is over. */
  start: string;
  end: string;
  /** The index in `days` of an instant: -1 for an earlier one, and today's for a later one. */
  indexOf(instant: Sql): Sql;
}

/** The midnights are worked out here, as PostgreSQL may not know a time zone by the name that a browser gave. */
export function lastDays(ctx: Context, count: number): Period {
  return ctx.memo(`last ${count} days`, () => {
    const today = todayOf(ctx);
    const startOf = (day: string): string => parseDate(day).toDate(ctx.actor.timeZone).toISOString();
    const days = range(1 - count, 1).map((offset) => addDays(today, offset));
    const starts = days.map(startOf);
    return {
      days,
      start: startOf(addDays(today, 1 - count)),
      end: startOf(addDays(today, 1)),
      indexOf: (instant) => sql`width_bucket(${instant}, ${starts}::timestamptz[]) - 1`,
    };
  });
}

const WEEKS_RULE = `must be between 1 and ${MAX_WEEKS}`;
const weeksInput = z.object({ weeks: z.int(WEEKS_RULE).min(1, WEEKS_RULE).max(MAX_WEEKS, WEEKS_RULE) });

/** This week so far and the weeks before it, each from its Monday. */
export function lastWeeks(ctx: Context, input: z.input<typeof weeksInput>): Period {
  const { weeks } = parse(weeksInput, input);
  const daysSinceMonday = getDayOfWeek(parseDate(todayOf(ctx)), 'en', 'mon');
  return lastDays(ctx, (weeks - 1) * WEEK + daysSinceMonday + 1);
}
