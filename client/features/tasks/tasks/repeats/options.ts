import { t } from '@/shared/i18n.ts';
import { describeRule, WORKDAYS } from '@/shared/recurrence.ts';
import type { Option } from '@/shared/ui/option.ts';

export const NEVER = 'never';

const USUAL = ['FREQ=DAILY', `FREQ=WEEKLY;BYDAY=${WORKDAYS}`, 'FREQ=WEEKLY', 'FREQ=MONTHLY', 'FREQ=YEARLY'];

export const repeatOptions = (current?: string | null): Option[] => [
  { value: NEVER, label: t('repeats.never') },
  ...[...new Set([...USUAL, current ?? []].flat())].map((value) => ({ value, label: describeRule(value) })),
];
