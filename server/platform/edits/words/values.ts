import { once, range } from 'es-toolkit';
import type { Token } from './tokens.ts';

const NUMBER = /^[^\p{L}\p{N}]{0,3}\p{N}/u;
const HAN_NUMBER_OR_TIME =
  /^(?:[〇零一二两三四五六七八九十百千万萬亿億年月日号號時时点點分秒半]+|午前|午後|[上下]午)$/;
const UNITS =
  'am pm a.m p.m ms s min h mm cm m km mg g kg ml l kb mb gb tb eur usd gbp thousand million billion';
const LANGUAGES = ['en', 'de', 'es', 'fr', 'th'];

const namesOf = (options: Intl.DateTimeFormatOptions, dates: Date[]): string[] =>
  LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, options);
    return dates.map((date) => format.format(date).toLowerCase().replace(/\.$/, ''));
  });

const unitsAndDateNames = once(() => {
  const months = range(12).map((month) => new Date(2000, month, 15));
  const days = range(7).map((day) => new Date(2000, 0, day + 1));
  return new Set([
    ...namesOf({ month: 'long' }, months),
    ...namesOf({ month: 'short' }, months),
    ...namesOf({ weekday: 'long' }, days),
    ...UNITS.split(' '),
  ]);
});

const isNumeric = ({ text, kind }: Token): boolean =>
  kind === 'piece' || NUMBER.test(text) || HAN_NUMBER_OR_TIME.test(text);

const isPartOfValue = (token: Token): boolean =>
  isNumeric(token) || unitsAndDateNames().has(token.text.toLowerCase());

/** Whether these words, which follow one another, make one value, such as `12 March 2027`, `5 kg` or `3月12日`. */
export const isOneValue = (words: Token[]): boolean => words.every(isPartOfValue) && words.some(isNumeric);
