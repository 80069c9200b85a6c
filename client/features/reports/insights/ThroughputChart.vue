<script setup lang="ts">
import { sum } from 'es-toolkit';
import { computed } from 'vue';
import { formatDay } from '@/shared/dates.ts';
import type { InsightsFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ChartCard from './ChartCard.vue';
import { formatCount } from './numbers.ts';
import { type Figures, STATUS_COLORS } from './plot/plot.ts';
import PlotColumn from './plot/PlotColumn.vue';
import PlotFrame from './plot/PlotFrame.vue';

const { weeks } = defineProps<{ weeks: InsightsFragment['throughput'] }>();

const values = computed(() => weeks.map(({ completed }) => completed));
const figures = computed((): Figures => ({
  dimension: t('insights.weekOf'),
  labels: weeks.map(({ weekStart }) => formatDay(weekStart)),
  series: [{ name: t('status.DONE'), color: STATUS_COLORS.DONE, values: values.value }],
}));
</script>

<template>
  <ChartCard
    :title="$t('insights.throughput')"
    :summary="$t('insights.throughputSummary', { count: formatCount(sum(values)), weeks: weeks.length })"
    :figures="figures"
    :note="$t('insights.throughputNote')"
  >
    <PlotFrame v-slot="scales" :figures="figures" :high="Math.max(...values)">
      <PlotColumn
        v-for="(value, index) in values"
        :key="index"
        :scales="scales"
        :index="index"
        :value="value"
        :class="{ 'opacity-50': index === values.length - 1 }"
      />
    </PlotFrame>
  </ChartCard>
</template>
