import { casual, type ParsedResult } from 'chrono-node/en';

/** No phrase is longer, and the reader is slow on a long line. */
const MAX_LENGTH = 100;
// Also everyday words, as in "Photograph the sun", so they count only after "on", "by" or "due".
const AMBIGUOUS = /^(sun|sat|wed|mon|now|weekend|weekday)$/i;
const NO_DAY = /\d[/.]\d|\dd$|^(for|last|past)\b/i;
const DURATION = /(\d|(?<!next|this)\s)(d|w|y|mo|days?|weeks?|months?|years?)$/i;
const RELATIVE = /^(next|in|within)\b/i;
const MONTH = /jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec/i;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const LEAD_IN = /(?<=\s)(?:due(?: on| by)?|on|by) (?:the )?$/i;
/** Nobody says "on tomorrow", so in "Turn the heating on tomorrow" that word is the title's. */
const TAKES_NO_ON = /^(to|tm|next|in|within)/i;

interface DayPhrase {
  phrase: string;
  dueDate: string;
}

/** A day, today or later, in the whole words that end `text`. Elsewhere such words are more often part of the title. */
export function dueAtEndOf(text: string, today: string): DayPhrase | undefined {
  const day = dayAtEndOf(text, today);
  return day && day.dueDate.length === today.length && day.dueDate >= today ? day : undefined;
}

/** Any day, also a past one. */
export function dayAtEndOf(text: string, today: string): DayPhrase | undefined {
  const end = text.slice(-MAX_LENGTH);
  const match = matchAtEndOf(end, today) ?? matchAfterNumber(end, today);
  if (!match) return undefined;
  const before = text.slice(0, -match.text.length);
  if (!before.endsWith(' ')) return undefined;

  const leadIn = leadInOf(before, match.text);
  if (!leadIn && AMBIGUOUS.test(match.text)) return undefined;
  const parts = (['year', 'month', 'day'] as const).map((part) =>
    String(match.start.get(part)).padStart(2, '0'),
  );
  return { phrase: leadIn + match.text, dueDate: parts.join('-') };
}

function matchAtEndOf(text: string, today: string): ParsedResult | undefined {
  // Noon on the person's day by the server's clock: only days are read back, so no time zone comes into it.
  const match = casual.parse(text, new Date(`${today}T12:00`), { forwardDate: true }).at(-1);
  return match && match.index + match.text.length === text.length && namesOneDay(match) ? match : undefined;
}

/** In "Review PR 12 tomorrow" or "Try Node 24 in 3 days" the number is the title's, and no hour. */
function matchAfterNumber(text: string, today: string): ParsedResult | undefined {
  // A phrase holds at most one number that a word follows.
  for (const [, rest = ''] of [...text.matchAll(/(?<!\bat) \d[\d.]*(?= (.+))/gi)].slice(-2)) {
    const match = matchAtEndOf(rest, today);
    if (match?.index === 0) return match;
  }
  return undefined;
}

/** A time would be lost, 3/4 reads two ways, and "3D", "2 days", "last Friday" or "May" is no day to come. */
function namesOneDay({ text, start, end }: ParsedResult): boolean {
  if (end || start.isCertain('hour') || NO_DAY.test(text)) return false;
  // As in "Good Friday 5 Jan", which is a Tuesday.
  if (start.isCertain('weekday') && start.get('weekday') !== start.date().getDay()) return false;
  if (RELATIVE.test(text) || ISO_DAY.test(text)) return true;
  // Digits with no month among them are more often a part or a version, such as 10-12-30.
  if (/\d/.test(text) && !MONTH.test(text)) return false;
  return (start.isCertain('day') || start.isCertain('weekday')) && !DURATION.test(text);
}

function leadInOf(before: string, day: string): string {
  const leadIn = LEAD_IN.exec(before)?.[0] ?? '';
  return /^on $/i.test(leadIn) && TAKES_NO_ON.test(day) ? '' : leadIn;
}
