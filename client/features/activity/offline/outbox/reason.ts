import { ApiError, summaryOf } from '@/shared/api/failure.ts';
import { t } from '@/shared/i18n.ts';
import type { Refusal } from '@/shared/outbox/change.ts';
import { isClash } from '@/shared/outbox/refusals.ts';

export const reasonFor = (refusal: Refusal): string =>
  t('errors.notSaved', {
    reason: isClash(refusal) ? t('errors.CONFLICT') : summaryOf(new ApiError(refusal.code, refusal.fields)),
  });
