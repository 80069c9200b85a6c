import { memoize } from 'es-toolkit';
import { formatLocale } from '@/shared/i18n.ts';

const formatsOf = memoize((locale: string) => ({
  count: new Intl.NumberFormat(locale, { maximumFractionDigits: 1 }),
  percent: new Intl.NumberFormat(locale, { style: 'percent' }),
}));

export const formatCount = (count: number): string => formatsOf(formatLocale()).count.format(count);
export const formatPercent = (percent: number): string =>
  formatsOf(formatLocale()).percent.format(percent / 100);
