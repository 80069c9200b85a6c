<script setup lang="ts">
import { groupBy, range, sumBy } from 'es-toolkit';
import { computed } from 'vue';
import type { InsightsFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ChartCard from './ChartCard.vue';
import { formatCount, formatPercent } from './numbers.ts';
import { type Figures, roundStep, STATUS_COLORS } from './plot/plot.ts';
import PlotColumn from './plot/PlotColumn.vue';
import PlotFrame from './plot/PlotFrame.vue';

const [MIN_COLUMNS, MAX_COLUMNS] = [7, 24];

const { cycleTime } = defineProps<{ cycleTime: InsightsFragment['cycleTime'] }>();

/** Columns of equal width up to the 95th percentile, and one for all beyond, so that a straggler flattens nothing. */
const columns = computed(() => {
  const reach = Math.max(cycleTime.p95 ?? 0, MIN_COLUMNS);
  const size = roundStep(reach / MAX_COLUMNS);
  const count = Math.ceil(reach / size);
  const indexOf = (days: number): number => Math.min(Math.ceil(days / size) - 1, count);
  const groups = groupBy(cycleTime.distribution, ({ days }) => indexOf(days));
  const labelOf = (index: number): string => {
    const first = formatCount(index * size + 1);
    if (index === count) return `${first}+`;
    return size === 1 ? first : `${first}–${formatCount((index + 1) * size)}`;
  };
  const indexes = range(groups[count] ? count + 1 : count);
  return {
    indexOf,
    labels: indexes.map(labelOf),
    values: indexes.map((index) => sumBy(groups[index] ?? [], (row) => row.count)),
  };
});

const figures = computed((): Figures => ({
  dimension: t('insights.days'),
  labels: columns.value.labels,
  series: [{ name: t('tasks.tasks'), color: STATUS_COLORS.DONE, values: columns.value.values }],
}));

const percentiles = computed(() =>
  ([50, 85, 95] as const).map((percent) => ({
    percent: formatPercent(percent),
    days: cycleTime[`p${percent}`] ?? 0,
  })),
);
const summary = computed(() =>
  percentiles.value.map(({ percent, days }) => t('insights.within', { percent }, days)).join(' · '),
);
/** Each line stands at the far edge of its column, which percentiles may share. */
const lines = computed(() => groupBy(percentiles.value, ({ days }) => columns.value.indexOf(days)));
</script>

<template>
  <ChartCard
    v-if="cycleTime.count === 0"
    :title="$t('insights.cycleTime')"
    :summary="$t('insights.noneCompleted')"
  />
  <ChartCard
    v-else
    :title="$t('insights.cycleTime')"
    :summary="summary"
    :figures="figures"
    :note="
      $t('insights.cycleTimeNote', { count: formatCount(cycleTime.fromCreation) }, cycleTime.fromCreation)
    "
  >
    <PlotFrame v-slot="scales" :figures="figures" :high="Math.max(...columns.values)">
      <PlotColumn
        v-for="(value, index) in columns.values"
        :key="index"
        :scales="scales"
        :index="index"
        :value="value"
      />
      <g
        v-for="(sharing, index) in lines"
        :key="index"
        :transform="`translate(${scales.x(Number(index) + 0.5)})`"
      >
        <line :y1="scales.top - 2" :y2="scales.bottom" stroke-dasharray="3 3" class="stroke-muted" />
        <text :y="scales.top - 6" text-anchor="end" dx="6" class="fill-muted text-[10px]">{{
          sharing.at(-1)?.percent
        }}</text>
      </g>
    </PlotFrame>
  </ChartCard>
</template>
