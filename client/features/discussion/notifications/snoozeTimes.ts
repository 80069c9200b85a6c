import { getLocalTimeZone, parseDateTime } from '@internationalized/date';
import { addDays, chosenZone, formatInstant, localDay } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';

const HOUR_MS = 3_600_000;
const [MORNING, EVENING] = ['09:00', '18:00'];

/** In the person's time zone. */
const instantAt = (day: string, time: string): string =>
  parseDateTime(`${day}T${time}`)
    .toDate(chosenZone.value ?? getLocalTimeZone())
    .toISOString();

export const morningOf = (day: string): string => instantAt(day, MORNING);

export const formatSnooze = (instant: string): string =>
  formatInstant(instant, {
    weekday: 'short',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
  });

/** Soonest first, and each later than the one before. */
export function readyTimes(): { label: string; instant: string }[] {
  const today = localDay();
  const daysToMonday = (8 - new Date(today).getUTCDay()) % 7;
  const inAnHour = new Date(Date.now() + HOUR_MS).toISOString();
  return [
    { label: t('inbox.times.hour'), instant: inAnHour },
    { label: t('inbox.times.evening'), instant: instantAt(today, EVENING) },
    { label: t('dates.tomorrow'), instant: morningOf(addDays(today, 1)) },
    // On a Sunday, Monday is "tomorrow".
    {
      label: t('inbox.times.week'),
      instant: morningOf(addDays(today, daysToMonday + (daysToMonday < 2 ? 7 : 0))),
    },
  ].filter(({ instant }) => instant >= inAnHour);
}
