import { formatNumber } from '@/shared/region.ts';

export const formatCount = (count: number): string => formatNumber(count, { maximumFractionDigits: 1 });
export const formatPercent = (percent: number): string => formatNumber(percent / 100, { style: 'percent' });
