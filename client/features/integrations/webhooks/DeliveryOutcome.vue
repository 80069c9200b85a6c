<script setup lang="ts">
import { CircleCheck, CircleX, Clock } from '@lucide/vue';
import { computed } from 'vue';
import type { DeliverySummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';

const LOOKS = {
  PENDING: { icon: Clock, colour: 'text-warning' },
  DELIVERED: { icon: CircleCheck, colour: 'text-success' },
  FAILED: { icon: CircleX, colour: 'text-danger' },
};

const { delivery } = defineProps<{ delivery: DeliverySummaryFragment }>();

const words = computed(() => {
  const { status, problem, responseStatus, errorCode } = delivery;
  if (!problem) return t(`webhooks.status.${status}`);
  const reason = t(`webhooks.problem.${problem}`, { status: responseStatus });
  return t(status === 'PENDING' ? 'webhooks.willRetry' : 'webhooks.failedBecause', {
    reason: errorCode && problem === 'NO_CONNECTION' ? `${reason} (${errorCode})` : reason,
  });
});
</script>

<template>
  <span class="flex min-w-0 gap-1.5 text-xs text-muted">
    <component
      :is="LOOKS[delivery.status].icon"
      class="h-lh w-3.5 shrink-0"
      :class="LOOKS[delivery.status].colour"
    />
    {{ words }}
  </span>
</template>
