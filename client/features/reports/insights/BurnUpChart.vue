<script setup lang="ts">
import { computed } from 'vue';
import { formatDay } from '@/shared/dates.ts';
import type { InsightsFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ChartCard from './ChartCard.vue';
import { formatCount } from './numbers.ts';
import { bandPoints, type Figures, linePoints, STATUS_COLORS } from './plot/plot.ts';
import PlotFrame from './plot/PlotFrame.vue';

const { days } = defineProps<{ days: InsightsFragment['burnUp'] }>();

const scope = computed(() => days.map((day) => day.scope));
const done = computed(() => days.map((day) => day.done));
const figures = computed((): Figures => ({
  dimension: t('insights.day'),
  labels: days.map(({ day }) => formatDay(day)),
  series: [
    { name: t('insights.scope'), color: 'text-muted', dashed: true, values: scope.value },
    { name: t('status.DONE'), color: STATUS_COLORS.DONE, values: done.value },
  ],
}));
const summary = computed(() =>
  t('insights.burnUpSummary', {
    done: formatCount(done.value.at(-1) ?? 0),
    scope: formatCount(scope.value.at(-1) ?? 0),
  }),
);
</script>

<template>
  <ChartCard :title="$t('insights.burnUp')" :summary="summary" :figures="figures" :legend="figures.series">
    <PlotFrame v-slot="scales" :figures="figures" :low="Math.min(...done)" :high="Math.max(...scope)">
      <polygon :points="bandPoints(done, undefined, scales)" class="fill-accent-soft" />
      <polyline
        v-for="{ name, color, dashed, values } in figures.series"
        :key="name"
        :points="linePoints(values, scales)"
        :stroke-dasharray="dashed ? '4 3' : undefined"
        stroke-linejoin="round"
        class="fill-none stroke-current stroke-2"
        :class="color"
      />
    </PlotFrame>
  </ChartCard>
</template>
