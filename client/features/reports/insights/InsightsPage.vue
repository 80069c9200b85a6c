<script setup lang="ts">
import { CalendarRange, ChartNoAxesCombined } from '@lucide/vue';
import { computed } from 'vue';
import { type ProjectDetailFragment, ProjectInsightsDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import AgeingChart from './AgeingChart.vue';
import BurnUpChart from './BurnUpChart.vue';
import CycleTimeChart from './CycleTimeChart.vue';
import FlowChart from './FlowChart.vue';
import ForecastCard from './ForecastCard.vue';
import ThroughputChart from './ThroughputChart.vue';
import { useFigures } from './useFigures.ts';
import WorkloadChart from './WorkloadChart.vue';

const PERIODS = ['4', '12', '26', '52'];

const { project } = defineProps<{ project: ProjectDetailFragment }>();

const chosenWeeks = useUrlParam('weeks');
const weeks = computed(() => (PERIODS.includes(chosenWeeks.value) ? chosenWeeks.value : '12'));
const periods = computed(() =>
  PERIODS.map((value) => ({ value, label: t('insights.weeks', Number(value)) })),
);

const query = useFigures(ProjectInsightsDocument, () => ({ id: project.id, weeks: Number(weeks.value) }));
const stats = computed(() => query.result.value?.project.stats);
</script>

<template>
  <div class="relative flex flex-1 flex-col overflow-y-auto">
    <EmptyState
      v-if="stats?.burnUp.at(-1)?.scope === 0"
      :icon="ChartNoAxesCombined"
      :title="$t('insights.empty')"
      :hint="$t('insights.emptyHint')"
    />
    <div v-else class="mx-auto grid w-full max-w-6xl grid-cols-1 gap-4 p-3 @xl:p-5 @3xl:grid-cols-2">
      <ForecastCard class="col-span-full" :project-id="project.id" />
      <div class="col-span-full -mb-2 flex justify-end">
        <AppPicker
          v-slot="{ summary }"
          class="text-muted"
          :label="$t('insights.period')"
          :options="periods"
          :selected="[weeks]"
          @pick="chosenWeeks = $event"
        >
          <CalendarRange class="size-3.5" />{{ summary }}
        </AppPicker>
      </div>
      <div v-if="!stats || query.error.value" class="col-span-full flex min-h-60">
        <LoadState :error="query.error.value" @retry="query.restart" />
      </div>
      <template v-else>
        <BurnUpChart :days="stats.burnUp" />
        <FlowChart :days="stats.cumulativeFlow" />
        <ThroughputChart :weeks="stats.throughput" />
        <CycleTimeChart :cycle-time="stats.cycleTime" />
        <AgeingChart :stats="stats" />
        <WorkloadChart :people="stats.workload" />
      </template>
    </div>
  </div>
</template>
