// Words are in the app's language. How dates and numbers are written, and when a week starts, is a matter of region.

import { memoize } from 'es-toolkit';
import { i18n } from './i18n.ts';

/** The browser's languages, less any tag that `Intl` would refuse. */
const preferred = navigator.languages.flatMap((tag) => {
  try {
    return new Intl.Locale(tag);
  } catch {
    return [];
  }
});

const localesFor = memoize((language: string) => {
  // Many browsers are in English by default, which says nothing about someone who has chosen another language.
  const first = preferred.find((each) => each.language === language || each.language !== 'en');
  const home = preferred.find((each) => each.language === first?.language && each.region) ?? first;
  const region = home?.toString() ?? language;
  if (home?.language === language) return { region, words: region };
  return { region, words: language === 'en' ? englishAsIn(region) : language };
});

/** `Intl` has no English for most regions, and would fall back on that of the United States. */
function englishAsIn(region: string): string {
  const format = new Intl.DateTimeFormat(region, { month: 'short', day: 'numeric', hour: 'numeric' });
  const first = format.formatToParts().find(({ type }) => type === 'day' || type === 'month');
  return `${first?.type === 'day' ? 'en-GB' : 'en-US'}-u-hc-${format.resolvedOptions().hour12 ? 'h12' : 'h23'}`;
}

/** For what has no words: numbers, weekends and the first day of the week. */
export const regionLocale = (): string => localesFor(i18n.global.locale.value).region;

/** For what has words, such as dates and lists: the app's language, in the form that is nearest to the region's. */
export const formatLocale = (): string => localesFor(i18n.global.locale.value).words;

// Making a formatter takes far longer than using one.
const formatterOf = memoize((key: string) => new Intl.NumberFormat(...(JSON.parse(key) as [string, object])));

/** With the digits that dates and identifiers have too. */
export const formatNumber = (value: number, options?: Intl.NumberFormatOptions): string =>
  formatterOf(JSON.stringify([regionLocale(), { numberingSystem: 'latn', ...options }])).format(value);

/** For a number that people type too. Typed back, a separator of thousands would be read as a decimal point. */
export const formatTypable = (value: number): string =>
  formatNumber(value, { maximumFractionDigits: 6, useGrouping: false });
