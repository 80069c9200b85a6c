<script setup lang="ts">
import { computed } from 'vue';
import { formatDay } from '@/shared/dates.ts';
import type { InsightsFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ChartCard from './ChartCard.vue';
import { bandPoints, type Figures, linePoints, STATUS_COLORS } from './plot/plot.ts';
import PlotFrame from './plot/PlotFrame.vue';

const { days } = defineProps<{ days: InsightsFragment['cumulativeFlow'] }>();

const figures = computed((): Figures => ({
  dimension: t('insights.day'),
  labels: days.map(({ day }) => formatDay(day)),
  series: [
    { name: t('status.TODO'), color: STATUS_COLORS.TODO, values: days.map((day) => day.todo) },
    {
      name: t('status.IN_PROGRESS'),
      color: STATUS_COLORS.IN_PROGRESS,
      values: days.map((day) => day.inProgress),
    },
    { name: t('status.DONE'), color: STATUS_COLORS.DONE, values: days.map((day) => day.done) },
  ],
}));

/** The upper edge of each series' band, which lies on those after it. */
const edges = computed(() => [
  days.map(({ todo, inProgress, done }) => todo + inProgress + done),
  days.map(({ inProgress, done }) => inProgress + done),
  days.map(({ done }) => done),
]);
</script>

<template>
  <ChartCard
    :title="$t('insights.flow')"
    :summary="$t('insights.flowSummary')"
    :figures="figures"
    :legend="figures.series"
  >
    <PlotFrame
      v-slot="scales"
      :figures="figures"
      :low="Math.min(...edges.flat())"
      :high="Math.max(...edges.flat())"
    >
      <g v-for="(edge, index) in edges" :key="index" :class="figures.series[index]?.color">
        <polygon :points="bandPoints(edge, edges[index + 1], scales)" class="fill-current opacity-55" />
        <polyline
          :points="linePoints(edge, scales)"
          stroke-linejoin="round"
          class="fill-none stroke-current stroke-[1.5]"
        />
      </g>
    </PlotFrame>
  </ChartCard>
</template>
