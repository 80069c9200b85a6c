<script setup lang="ts">
import { ChartNoAxesGantt } from '@lucide/vue';
import { uniqBy } from 'es-toolkit';
import { computed, useTemplateRef } from 'vue';
import { PeriodBar, undatedList, usePeriod } from '@/features/tasks/calendar/index.ts';
import {
  FilterBar,
  offerForSelection,
  TaskCount,
  useTaskFilter,
  useTaskList,
} from '@/features/tasks/tasks/index.ts';
import { formatDays } from '@/shared/dates.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import { Axis, SCALES } from './axis.ts';
import TimelineChart from './TimelineChart.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const [filters, period, chart] = [useTaskFilter(), usePeriod(SCALES), useTemplateRef('chart')];

const axis = computed(() => new Axis(period.scale, period.day));
const chosen = computed(() => ({ ...filters.filter, projectId: project.id }));
const filter = computed(() => ({
  ...chosen.value,
  scheduledFrom: axis.value.first,
  scheduledTo: axis.value.last,
}));

const dated = useTaskList(() => ({ filter: filter.value, orderBy: { field: 'DUE_DATE', direction: 'ASC' } }));
const undated = useTaskList(
  () => undatedList(chosen.value),
  () => period.showsUndated,
);
/** The list whose rows come last. The undated ones wait until all the others are there. */
const tail = computed(() => (period.showsUndated && dated.tasks && !dated.hasMore ? undated : dated));
// A task with only a start date can be in both.
const tasks = computed(() => uniqBy([...(dated.tasks ?? []), ...(tail.value.tasks ?? [])], ({ id }) => id));
offerForSelection(() => tasks.value);
</script>

<template>
  <FilterBar :project-id="project.id"><TaskCount :filter="filter" /></FilterBar>
  <PeriodBar
    :title="formatDays(axis.first, axis.last, { month: 'short', year: 'numeric' })"
    :period="period"
    @today="chart?.home()"
  />
  <TimelineChart
    v-if="tasks.length > 0"
    ref="chart"
    :tasks="tasks"
    :axis="axis"
    :period="period"
    @near-end="tail.loadMore"
  />
  <LoadState v-else-if="!tail.tasks" :error="tail.error" @retry="tail.retry" />
  <EmptyState
    v-else
    :icon="ChartNoAxesGantt"
    :title="$t('timeline.empty')"
    :hint="$t(filters.isActive ? 'tasks.noMatchesHint' : 'timeline.emptyHint')"
  >
    <button v-if="filters.isActive" type="button" class="button button-outline" @click="filters.clear">
      {{ $t('filters.clear') }}
    </button>
    <button
      v-else-if="!period.showsUndated"
      type="button"
      class="button button-outline"
      @click="period.toggleUndated"
    >
      {{ $t('timeline.showUndated') }}
    </button>
  </EmptyState>
</template>
