import { once, range } from 'es-toolkit';
import { wordKey } from './words.ts';

/** Where two spell different months alike, the earlier wins. */
const LANGUAGES = 'en de de-AT fr es pt it nl sv da nb pl cs ru uk tr ro hu id el fi'.split(' ');
const FILLERS = 'st nd rd th of at on de del er le am um den г года р'.split(' ');
const SHORTEST = 3;

function namesOf(dates: Date[], part: 'month' | 'weekday', languages: string[]): [string, number][] {
  // With a day beside it, a month is declined in some languages.
  const styles = (['short', 'long'] as const).flatMap((style): Intl.DateTimeFormatOptions[] => [
    { [part]: style },
    { [part]: style, day: 'numeric' },
  ]);
  return languages.flatMap((language) =>
    styles.flatMap((style) => {
      const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
      return dates.map((date, index): [string, number] => [
        wordKey(format.formatToParts(date).find(({ type }) => type === part)?.value ?? ''),
        index + 1,
      ]);
    }),
  );
}

/** A month's number, or 0 for a word that may stand in a date and adds nothing to it. */
function wordsOf(languages: string[]): Map<string, number> {
  const months = namesOf(
    range(12).map((month) => new Date(Date.UTC(2024, month))),
    'month',
    languages,
  );
  const weekdays = namesOf(
    range(7).map((day) => new Date(Date.UTC(2024, 0, day + 1))),
    'weekday',
    languages,
  );
  const shortened = months.flatMap(([name, month]) =>
    [SHORTEST, SHORTEST + 1].map((length): [string, number] => [name.slice(0, length), month]),
  );
  const idle = [...weekdays.map(([name]) => name), ...FILLERS].map((word): [string, number] => [word, 0]);
  return new Map([...months, ['mrz', 3] as const, ...shortened, ...idle].reverse());
}

const english = once(() => wordsOf(['en']));
const worldwide = once(() => wordsOf(LANGUAGES));

/** The month that a word names, 0 for a weekday or a word such as "of", and undefined for any other. */
export const monthOf = (word: string): number | undefined =>
  english().get(word.toLowerCase()) ?? worldwide().get(wordKey(word));
