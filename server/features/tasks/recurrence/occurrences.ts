import { formatRule, lastDayOf, type Rule } from '#common/rrule';

import { attempt, partition, range } from 'es-toolkit';
import { RRuleTemporal } from 'rrule-temporal';

/** Bounds the search in a rule that never matches. It is enough days to reach a 29 February. */
const MAX_STEPS = 1500;
const SHORTEST_MONTH = 28;

/** The first day after `after` in the series that starts on `start`. `COUNT` is for the caller to keep. */
export function occurrenceAfter(rule: Rule, start: string, after: string): string | undefined {
  const endless = { ...rule, COUNT: undefined, UNTIL: undefined };
  const [next] = withShortMonths(endless, start)
    .flatMap((each) => firstAfter(each, start, after) ?? [])
    .sort();
  return next && next <= (lastDayOf(rule) ?? '9999-12-31') && /^\d{4}-/.test(next) ? next : undefined;
}

function firstAfter(rule: Rule, start: string, after: string): string | undefined {
  const rruleString = `DTSTART:${start.replaceAll('-', '')}T000000Z\nRRULE:${formatRule(rule)}`;
  const [, next] = attempt(() =>
    new RRuleTemporal({ rruleString, maxIterations: MAX_STEPS }).next(new Date(after)),
  );
  return next?.toPlainDate().toString();
}

/** RFC 5545 skips a month that lacks the day. Here "the 31st" becomes "the last of the 28th to the 31st". */
function withShortMonths(rule: Rule, start: string): Rule[] {
  if (rule.BYDAY || rule.BYSETPOS || (rule.FREQ !== 'MONTHLY' && rule.FREQ !== 'YEARLY')) return [rule];
  const days = (rule.BYMONTHDAY ?? start.slice(8)).split(',').map(Number);
  const [late, safe] = partition([...new Set(days)], (day) => day > SHORTEST_MONTH);
  if (late.length === 0) return [rule];

  // BYSETPOS counts through a whole period, so a yearly rule is taken a month at a time.
  const ofYear =
    rule.BYMONTH?.split(',') ?? (rule.BYMONTHDAY ? range(1, 13).map(String) : [start.slice(5, 7)]);
  const months = rule.FREQ === 'YEARLY' ? [...new Set(ofYear)] : [rule.BYMONTH];
  const fallbacks = late.flatMap((day) =>
    months.map((BYMONTH) => ({
      ...rule,
      BYMONTH,
      BYMONTHDAY: range(SHORTEST_MONTH, day + 1).join(),
      BYSETPOS: '-1',
    })),
  );
  return safe.length > 0 ? [{ ...rule, BYMONTHDAY: safe.join() }, ...fallbacks] : fallbacks;
}
