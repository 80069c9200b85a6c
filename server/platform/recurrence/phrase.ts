const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const WEEKDAY = `(?:${WEEKDAYS.flatMap((name) => [name, name.slice(0, 3)]).join('|')})`;
const FREQUENCIES: Record<string, string> = {
  day: 'DAILY',
  week: 'WEEKLY',
  month: 'MONTHLY',
  year: 'YEARLY',
};
const ORDINALS: Record<string, number> = { first: 1, second: 2, third: 3, fourth: 4, last: -1 };

const codeOf = (weekday: string): string => weekday.slice(0, 2).toUpperCase();
const intervalOf = (count: string): string =>
  count === '' || count === '1' ? '' : `;INTERVAL=${count === 'other' ? 2 : count}`;

/** What may follow "every", and the RRULE that it stands for. */
const FORMS: [pattern: string, rule: (...groups: string[]) => string][] = [
  ['(?:weekday|workday)', () => 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
  ['(?:month end|last day(?: of the month)?)', () => 'FREQ=MONTHLY;BYMONTHDAY=-1'],
  ['([1-9]|[12]\\d|3[01])(?:st|nd|rd|th)(?: of the month)?', (day) => `FREQ=MONTHLY;BYMONTHDAY=${day}`],
  [
    '(?:(other|[1-9]\\d{0,2}) )?(day|week|month|year)s?',
    (count = '', unit) => `FREQ=${FREQUENCIES[unit]}${intervalOf(count)}`,
  ],
  [
    `(${Object.keys(ORDINALS).join('|')}) (${WEEKDAY})(?: of the month)?`,
    (nth, weekday) => `FREQ=MONTHLY;BYDAY=${ORDINALS[nth]}${codeOf(weekday)}`,
  ],
  [
    `(?:(other) )?(${WEEKDAY}(?:(?:, ?|,? and )${WEEKDAY}){0,6})`,
    (count = '', names) =>
      `FREQ=WEEKLY${intervalOf(count)};BYDAY=${names
        .split(/,? and |, ?/)
        .map(codeOf)
        .join()}`,
  ],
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
