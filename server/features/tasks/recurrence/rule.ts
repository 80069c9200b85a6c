import { z } from 'zod';
import { lastDayOf, parseRule } from '#common/rrule';
import { day, text } from '#platform/validation';

const WEEKDAY = '(?:MO|TU|WE|TH|FR|SA|SU)';
const listOf = (item: string): RegExp => new RegExp(`^${item}(?:,${item}){0,30}$`);

/** The parts of RFC 5545's RRULE that speak of whole days, and what each may hold. */
const PARTS = {
  FREQ: /^(?:DAILY|WEEKLY|MONTHLY|YEARLY)$/,
  INTERVAL: /^[1-9]\d{0,2}$/,
  BYDAY: listOf(`(?:[+-]?[1-5])?${WEEKDAY}`),
  BYMONTHDAY: listOf('[+-]?(?:0?[1-9]|[12]\\d|3[01])'),
  BYMONTH: listOf('(?:0?[1-9]|1[0-2])'),
  BYSETPOS: listOf('[+-]?(?:[1-9]|[12]\\d|3[01])'),
  WKST: new RegExp(`^${WEEKDAY}$`),
  COUNT: /^[1-9]\d{0,3}$/,
  UNTIL: /^\d{8}(?:T\d{6}Z?)?$/,
};

function problemOf(written: string): string | undefined {
  const parts = written.split(';').map((part) => part.split('='));
  const rule = parseRule(written);
  if (!rule.FREQ || parts.some((part) => part.length !== 2))
    return 'must be an RRULE, such as FREQ=WEEKLY;BYDAY=MO';
  for (const [name = '', value = ''] of parts) {
    if (!Object.hasOwn(PARTS, name)) return `may hold only ${Object.keys(PARTS).join(', ')}`;
    if (!PARTS[name as keyof typeof PARTS].test(value)) return `has a bad ${name}`;
  }
  if (Object.keys(rule).length < parts.length) return 'holds a part twice';
  if (rule.UNTIL && !day.safeParse(lastDayOf(rule)).success) return 'has a bad UNTIL';
  if (rule.UNTIL && rule.COUNT) return 'cannot have both COUNT and UNTIL';
  const isShort = rule.FREQ === 'DAILY' || rule.FREQ === 'WEEKLY';
  return isShort && /\d/.test(rule.BYDAY ?? '') ? 'has a bad BYDAY' : undefined;
}

/** An RRULE in any letter case, with or without its `RRULE:`. */
export const recurrenceRule = text(300)
  .overwrite((written) =>
    written
      .trim()
      .toUpperCase()
      .replace(/^RRULE:|;$/g, ''),
  )
  .superRefine((written, check) => {
    const problem = problemOf(written);
    if (problem) check.addIssue(problem);
  })
  .pipe(z.string());
