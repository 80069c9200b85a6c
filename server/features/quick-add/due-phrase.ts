import { casual, type ParsedResult } from 'chrono-node/en';

/** No phrase is longer, and the reader is slow on a long line. */
const MAX_LENGTH = 100;
// Also everyday words, as in "Photograph the sun", so they count only after "on", "by" or "due".
const AMBIGUOUS = /^(sun|sat|wed|mon|now|weekend|weekday)$/i;
const NO_DAY = /\d[/.]\d|\dd$|^(for|last|past)\b/i;
const DURATION = /(\d|\s)(d|w|y|mo|days?|weeks?|months?|years?)$/i;
const RELATIVE = /^(next|in|within)\b/i;
const MONTH = /jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec/i;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const LEAD_IN = /(?<=\s)(?:due(?: on| by)?|on|by) (?:the )?$/i;
/** Nobody says "on tomorrow", so in "Turn the heating on tomorrow" that word is the title's. */
const TAKES_NO_ON = /^(to|tm|next|in|within)/i;

/** A day, today or later, in the whole words that end `text`. Elsewhere such words are more often part of the title. */
export function dueAtEndOf(text: string, today: string): { phrase: string; dueDate: string } | undefined {
  const match = matchAtEndOf(text.slice(-MAX_LENGTH), today);
  if (!match || !namesOneDay(match)) return undefined;
  const before = text.slice(0, -match.text.length);
  if (!before.endsWith(' ')) return undefined;

  const leadIn = leadInOf(before, match.text);
  if (!leadIn && AMBIGUOUS.test(match.text)) return undefined;
  const parts = (['year', 'month', 'day'] as const).map((part) =>
    String(match.start.get(part)).padStart(2, '0'),
  );
  const dueDate = parts.join('-');
  return dueDate.length === today.length && dueDate >= today
    ? { phrase: leadIn + match.text, dueDate }
    : undefined;
}

function matchAtEndOf(text: string, today: string): ParsedResult | undefined {
  // Noon on the person's day by the server's clock: only days are read back, so no time zone comes into it.
  const match = casual.parse(text, new Date(`${today}T12:00`), { forwardDate: true }).at(-1);
  if (!match || match.index + match.text.length < text.length) return undefined;
  // In "Book room 12 friday" the number is the title's.
  const weekday = /^\d+ (\p{L}+)$/u.exec(match.text)?.[1];
  return weekday && match.start.isCertain('weekday') ? matchAtEndOf(weekday, today) : match;
}

/** A time would be lost, 3/4 reads two ways, and "3D", "2 days", "last Friday" or "May" is no day to come. */
function namesOneDay({ text, start, end }: ParsedResult): boolean {
  if (end || start.isCertain('hour') || NO_DAY.test(text)) return false;
  if (RELATIVE.test(text) || ISO_DAY.test(text)) return true;
  // Digits with no month among them are more often a part or a version, such as 10-12-30.
  if (/\d/.test(text) && !MONTH.test(text)) return false;
  return (start.isCertain('day') || start.isCertain('weekday')) && !DURATION.test(text);
}

function leadInOf(before: string, day: string): string {
  const leadIn = LEAD_IN.exec(before)?.[0] ?? '';
  return /^on $/i.test(leadIn) && TAKES_NO_ON.test(day) ? '' : leadIn;
}
