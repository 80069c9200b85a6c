import { casual } from 'chrono-node/en';

// Also everyday words, as in "Photograph the sun", so they count only after "on", "by" or "due".
const AMBIGUOUS = /^(sun|sat|wed|mon|now|weekend|weekday)$/i;
const NO_DAY = /\d[/.]\d|\dd$|^(for|last|past)\b/i;
const DURATION = /(\d|\s)(d|w|y|mo|days?|weeks?|months?|years?)$/i;
const LEAD_IN = /\s(?:due(?: on| by)?|on|by)\s+$/i;

/** A day, today or later, in the words that end `text`. Elsewhere such words are more often part of the title. */
export function dueAtEndOf(text: string, today: string): { phrase: string; dueDate: string } | undefined {
  // Noon on the person's day by the server's clock: only days are read back, so no time zone comes into it.
  const match = casual.parse(text, new Date(`${today}T12:00`), { forwardDate: true }).at(-1);
  if (!match || match.end || match.index + match.text.length < text.length) return undefined;

  const { start } = match;
  const leadIn = LEAD_IN.exec(text.slice(0, match.index))?.[0].trimStart() ?? '';
  const isRelative = /^(next|in|within)\b/i.test(match.text);
  // A time would be lost, 3/4 reads two ways, and "3D", "2 days", "last Friday" or "May" is no day to come.
  const isNamed = (start.isCertain('day') || start.isCertain('weekday')) && !DURATION.test(match.text);
  const isDay = (isRelative || isNamed) && !start.isCertain('hour');
  if (!isDay || NO_DAY.test(match.text) || (!leadIn && AMBIGUOUS.test(match.text))) return undefined;

  const parts = (['year', 'month', 'day'] as const).map((part) => String(start.get(part)).padStart(2, '0'));
  const dueDate = parts.join('-');
  return dueDate.length === today.length && dueDate >= today
    ? { phrase: leadIn + match.text, dueDate }
    : undefined;
}
