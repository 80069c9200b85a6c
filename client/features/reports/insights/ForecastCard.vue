<script setup lang="ts">
import { computed, useId } from 'vue';
import { FilterBar, useTaskFilter } from '@/features/tasks/tasks/index.ts';
import { formatDay, today } from '@/shared/dates.ts';
import { ProjectForecastDocument } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import { formatCount, formatPercent } from './numbers.ts';
import { useFigures } from './useFigures.ts';

const { projectId } = defineProps<{ projectId: string }>();

const heading = useId();
const filters = useTaskFilter();
const query = useFigures(ProjectForecastDocument, () => ({ id: projectId, filter: filters.filter }));
const forecast = computed(() => query.result.value?.project.forecast);

function written(day: string): string {
  const year = day.slice(0, 4) === today.value.slice(0, 4) ? undefined : 'numeric';
  return formatDay(day, { weekday: 'short', day: 'numeric', month: 'short', year });
}
const dates = computed(() =>
  ([50, 85, 95] as const).flatMap((percent) => {
    const day = forecast.value?.[`p${percent}`];
    return day ? { percent, day } : [];
  }),
);
</script>

<template>
  <section class="@container rounded-lg border" :aria-labelledby="heading">
    <header class="flex flex-wrap items-baseline gap-x-3 px-4 pt-4">
      <h2 :id="heading" class="font-semibold">{{ $t('forecast.title') }}</h2>
      <p v-if="forecast" class="text-muted" aria-live="polite">
        {{
          $t(
            filters.isActive ? 'forecast.matching' : 'forecast.open',
            { count: formatCount(forecast.remaining) },
            forecast.remaining,
          )
        }}
      </p>
    </header>
    <FilterBar inline class="px-4!" :project-id="projectId" />
    <div v-if="!forecast || query.error.value" class="flex min-h-32">
      <LoadState :error="query.error.value" @retry="query.restart" />
    </div>
    <p v-else-if="forecast.reason" class="p-4 text-muted">{{ $t(`forecast.${forecast.reason}`) }}</p>
    <div v-else class="space-y-3 p-4">
      <dl class="grid gap-2 @lg:grid-cols-3">
        <div
          v-for="{ percent, day } in dates"
          :key="percent"
          class="flex items-baseline justify-between gap-x-3 rounded-md px-3 py-2.5 @lg:block"
          :class="percent === 85 ? 'bg-accent-soft' : 'bg-hover'"
        >
          <dt class="text-xs text-muted">{{ $t('forecast.likely', { percent: formatPercent(percent) }) }}</dt>
          <dd
            class="text-base font-semibold whitespace-nowrap @lg:text-xl"
            :class="{ 'text-accent': percent === 85 }"
          >
            <time :datetime="day">{{ written(day) }}</time>
          </dd>
        </div>
      </dl>
      <p class="text-xs text-muted">
        {{
          $t(filters.isActive ? 'forecast.assumesFiltered' : 'forecast.assumes', {
            weeks: forecast.sampledWeeks,
            tasks: formatCount(forecast.sampledTasks),
          })
        }}
      </p>
    </div>
  </section>
</template>
