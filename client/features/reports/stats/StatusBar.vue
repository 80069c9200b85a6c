<script setup lang="ts">
import { computed } from 'vue';
import type { TaskStatus } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';

const FILLS: Record<TaskStatus, string> = {
  TODO: 'bg-line-strong',
  IN_PROGRESS: 'bg-progress',
  DONE: 'bg-accent',
};

/** `scale` is the count that fills the bar. */
const { counts } = defineProps<{ counts: { status: TaskStatus; count: number }[]; scale: number }>();
const parts = computed(() => counts.filter(({ count }) => count > 0));
const label = computed(() =>
  parts.value
    .map(({ status, count }) => t('common.labelled', { label: t(`status.${status}`), value: count }))
    .join(', '),
);
</script>

<template>
  <div role="img" class="flex h-2 gap-0.5" :aria-label="label" :title="label">
    <div
      v-for="{ status, count } in parts"
      :key="status"
      class="min-w-1 rounded-xs"
      :class="FILLS[status]"
      :style="{ width: `${(100 * count) / scale}%` }"
    />
  </div>
</template>
