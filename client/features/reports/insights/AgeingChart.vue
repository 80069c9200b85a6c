<script setup lang="ts">
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import type { InsightsFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ChartCard from './ChartCard.vue';
import { formatCount, formatPercent } from './numbers.ts';

const { stats } = defineProps<{ stats: Pick<InsightsFragment, 'ageing' | 'byStatus' | 'cycleTime'> }>();

const route = useRoute();
const usual = computed(() => stats.cycleTime.p85);
const isLate = (days: number): boolean => days > (usual.value ?? Infinity);
const shareOf = (days: number): string =>
  `${(100 * days) / Math.max(stats.ageing[0]?.days ?? 1, usual.value ?? 1)}%`;

const summary = computed(() => {
  const total = stats.byStatus.find(({ status }) => status === 'IN_PROGRESS')?.count ?? 0;
  const figures = { count: formatCount(total), shown: stats.ageing.length };
  return total > stats.ageing.length
    ? t('insights.oldest', figures)
    : t('insights.inProgress', figures, total);
});
const legend = computed(() => {
  if (!usual.value || stats.ageing.length === 0) return undefined;
  const name = t('insights.usual', { percent: formatPercent(85) }, usual.value);
  return [{ name, color: 'text-muted', dashed: true }];
});
</script>

<template>
  <ChartCard :title="$t('insights.ageing')" :summary="summary" :legend="legend">
    <table v-if="stats.ageing.length > 0" class="w-full table-fixed" :aria-label="$t('insights.ageing')">
      <thead class="text-xs text-muted">
        <tr class="*:pb-1 *:font-medium">
          <th scope="col" class="w-3/5 text-start">{{ $t('insights.task') }}</th>
          <th scope="col" class="text-end">{{ $t('insights.days') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ task, days } in stats.ageing" :key="task.id">
          <th scope="row" class="pe-3 text-start font-normal">
            <RouterLink
              :to="{ query: { ...route.query, task: task.id } }"
              class="block truncate py-1 hover:underline"
              :title="task.title"
            >
              <span class="me-1 text-xs text-muted">{{ task.identifier }}</span> <bdi>{{ task.title }}</bdi>
            </RouterLink>
          </th>
          <td>
            <div class="flex h-7 items-center gap-2">
              <div class="relative flex h-full flex-1 items-center">
                <div
                  class="h-2 min-w-1 rounded-xs"
                  :class="isLate(days) ? 'bg-danger' : 'bg-progress'"
                  :style="{ width: shareOf(days) }"
                />
                <div
                  v-if="usual"
                  class="absolute inset-y-0 border-s border-dashed border-muted"
                  :style="{ insetInlineStart: shareOf(usual) }"
                />
              </div>
              <span class="w-8 text-end tabular-nums">{{ formatCount(days) }}</span>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </ChartCard>
</template>
