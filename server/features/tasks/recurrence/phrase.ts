const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const WEEKDAY = `(?:${WEEKDAYS.flatMap((name) => [`${name}s?`, name.slice(0, 3)]).join('|')})`;
const WEEKDAY_LIST = `${WEEKDAY}(?:(?:, ?|,? and )${WEEKDAY}){0,6}`;
const FREQUENCIES: Record<string, string> = {
  day: 'DAILY',
  week: 'WEEKLY',
  month: 'MONTHLY',
  year: 'YEARLY',
};
const ORDINALS: Record<string, number> = { first: 1, second: 2, third: 3, fourth: 4, last: -1 };
const COUNT = String.raw`(?:(other|[1-9]\d{0,2}) )?`;
/** "Every 15th" and "every 3 months on the 15th" are one form. */
const IN_MONTHS = `(?:${COUNT}months? on the )?`;
const OF_MONTH = '(?: of (?:the|each) month)?';

const codeOf = (weekday: string): string => weekday.slice(0, 2).toUpperCase();
const every = (unit: string, count = ''): string =>
  `FREQ=${FREQUENCIES[unit]}${count === '' || count === '1' ? '' : `;INTERVAL=${count === 'other' ? 2 : count}`}`;
const onWeekdays = (count: string, names: string): string =>
  `${every('week', count)};BYDAY=${names
    .split(/,? and |, ?/)
    .map(codeOf)
    .join()}`;

/** What may follow "every", and the RRULE that it stands for. */
const FORMS: [pattern: string, rule: (...groups: string[]) => string][] = [
  ['(?:weekday|workday)', () => 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
  [`${COUNT}(day|week|month|year)s?`, (count, unit) => every(unit, count)],
  [`${IN_MONTHS}(?:month end|last day${OF_MONTH})`, (count) => `${every('month', count)};BYMONTHDAY=-1`],
  [
    String.raw`${IN_MONTHS}([1-9]|[12]\d|3[01])(?:st|nd|rd|th)${OF_MONTH}`,
    (count, day) => `${every('month', count)};BYMONTHDAY=${day}`,
  ],
  [
    `${IN_MONTHS}(${Object.keys(ORDINALS).join('|')}|1st|2nd|3rd|4th) (${WEEKDAY})${OF_MONTH}`,
    (count, nth, weekday) => `${every('month', count)};BYDAY=${ORDINALS[nth] ?? nth[0]}${codeOf(weekday)}`,
  ],
  [`(?:(other) )?(${WEEKDAY_LIST})`, onWeekdays],
  [`${COUNT}weeks? on (${WEEKDAY_LIST})`, onWeekdays],
];

/** The English words for a repeat that end `text`, such as "every other monday". */
export function repeatAtEndOf(text: string): { phrase: string; recurrence: string } | undefined {
  const phrase = /(?<=\s)every (?!.*\severy ).*$/i.exec(text)?.[0];
  if (!phrase) return undefined;
  for (const [pattern, rule] of FORMS) {
    const match = new RegExp(`^every ${pattern}$`).exec(phrase.toLowerCase());
    if (match) return { phrase, recurrence: rule(...match.slice(1)) };
  }
  return undefined;
}
