import { formatRule, lastDayOf, parseRule, type Rule } from '#common/rrule';
import { addDays } from '@/shared/dates.ts';
import { WEEKDAYS } from '@/shared/recurrence.ts';

export interface RepeatForm {
  frequency: string;
  interval: number;
  weekdays: string[];
  /** The parts of a monthly rule that name its day, or none for the due date's. */
  monthDay: string;
  end: 'never' | 'until' | 'count';
  until: string;
  count: number;
}

const weekdayOf = (day: string): string => WEEKDAYS.at(new Date(day).getUTCDay() - 1) ?? '';
const dayPartsOf = ({ BYDAY, BYMONTHDAY }: Rule): string => formatRule({ BYDAY, BYMONTHDAY });

export function formOf(text: string | null, day: string): RepeatForm {
  const rule = parseRule(text ?? 'FREQ=WEEKLY');
  return {
    frequency: rule.FREQ ?? 'WEEKLY',
    interval: Number(rule.INTERVAL ?? 1),
    weekdays: (rule.FREQ === 'WEEKLY' ? rule.BYDAY?.split(',') : undefined) ?? [weekdayOf(day)],
    monthDay: rule.FREQ === 'MONTHLY' ? dayPartsOf(rule) : '',
    end: rule.COUNT ? 'count' : rule.UNTIL ? 'until' : 'never',
    until: lastDayOf(rule) ?? addDays(day, 90),
    count: Number(rule.COUNT ?? 10),
  };
}

export function ruleOf({ frequency, interval, weekdays, monthDay, end, until, count }: RepeatForm): string {
  return formatRule({
    FREQ: frequency,
    INTERVAL: interval > 1 ? String(interval) : undefined,
    ...(frequency === 'WEEKLY' && { BYDAY: WEEKDAYS.filter((code) => weekdays.includes(code)).join() }),
    ...(frequency === 'MONTHLY' && parseRule(monthDay)),
    UNTIL: end === 'until' ? until.replaceAll('-', '') : undefined,
    COUNT: end === 'count' ? String(count) : undefined,
  });
}

/** The ways in which a monthly rule can name this day, or the end of its month. */
export function monthDaysFor(day: string): string[] {
  const nth = Math.ceil(Number(day.slice(8)) / 7);
  const weekdays = [...(nth < 5 ? [nth] : []), -1].map((place) => `BYDAY=${place}${weekdayOf(day)}`);
  return ['', ...weekdays, 'BYDAY=-1FR', 'BYMONTHDAY=-1'];
}
