import { lastDayOf, parseRule, type Rule } from '#common/rrule';
import { formatDay } from './dates.ts';
import { t } from './i18n.ts';
import { formatLocale } from './region.ts';

export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
export const WORKDAYS = 'MO,TU,WE,TH,FR';

// 1 January 2024 was a Monday.
export const weekdayName = (code: string, weekday: 'long' | 'short' = 'long'): string =>
  formatDay(`2024-01-0${WEEKDAYS.indexOf(code) + 1}`, { weekday });

const listOf = (items: string[]): string => new Intl.ListFormat(formatLocale()).format(items);

/** Such as "on the last Friday". Undefined for what has no plain words. */
export function describeDays({ FREQ, BYDAY, BYMONTHDAY, BYMONTH, BYSETPOS }: Rule): string | undefined {
  if (BYMONTH || BYSETPOS || (BYDAY && BYMONTHDAY) || (FREQ === 'YEARLY' && (BYDAY || BYMONTHDAY)))
    return undefined;
  if (BYMONTHDAY === '-1') return t('recurrence.onLastDay');
  if (BYMONTHDAY)
    return BYMONTHDAY.includes('-')
      ? undefined
      : t('recurrence.onDay', { day: listOf(BYMONTHDAY.split(',')) });
  if (!BYDAY) return '';
  if (BYDAY === WORKDAYS) return t('recurrence.onWorkdays');
  const [, nth, weekday] = /^([1-5]|-1)(\w\w)$/.exec(BYDAY) ?? [];
  if (weekday)
    return t('recurrence.onNth', {
      nth: t(`recurrence.nth.${nth === '-1' ? 'last' : nth}`),
      weekday: weekdayName(weekday),
    });
  return /\d/.test(BYDAY)
    ? undefined
    : t('recurrence.onWeekdays', { days: listOf(BYDAY.split(',').map((code) => weekdayName(code))) });
}

/** An RRULE in plain words, or as it is written where there are none for it. */
export function describeRule(text: string): string {
  const rule = parseRule(text);
  const [days, lastDay] = [describeDays(rule), lastDayOf(rule)];
  if (days === undefined) return text;
  const often = `${t(`recurrence.every.${rule.FREQ}`, Number(rule.INTERVAL ?? 1))} ${days}`.trim();
  if (rule.COUNT) return t('recurrence.times', { often, count: rule.COUNT }, Number(rule.COUNT));
  return lastDay ? t('recurrence.until', { often, day: formatDay(lastDay) }) : often;
}
