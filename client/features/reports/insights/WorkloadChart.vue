<script setup lang="ts">
import { sumBy } from 'es-toolkit';
import { computed } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import type { InsightsFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ChartCard from './ChartCard.vue';
import { formatCount } from './numbers.ts';
import { STATUS_COLORS } from './plot/plot.ts';

type Person = InsightsFragment['workload'][number];

const { people } = defineProps<{ people: Person[] }>();

const parts = computed(() => [
  { field: 'inProgress' as const, name: t('status.IN_PROGRESS'), color: STATUS_COLORS.IN_PROGRESS },
  { field: 'todo' as const, name: t('status.TODO'), color: STATUS_COLORS.TODO },
]);
const openOf = ({ todo, inProgress }: Person): number => todo + inProgress;
const busiest = computed(() => Math.max(...people.map(openOf)));
const splitOf = (person: Person): string =>
  parts.value
    .map(({ field, name }) => t('common.labelled', { label: name, value: formatCount(person[field]) }))
    .join(', ');
const summary = computed(() =>
  t('insights.workloadSummary', {
    open: formatCount(sumBy(people, openOf)),
    overdue: formatCount(sumBy(people, ({ overdue }) => overdue)),
  }),
);
</script>

<template>
  <ChartCard
    :title="$t('insights.workload')"
    :summary="summary"
    :legend="people.length > 0 ? parts : undefined"
  >
    <table v-if="people.length > 0" class="w-full table-fixed" :aria-label="$t('insights.workload')">
      <thead class="text-xs text-muted">
        <tr class="*:pb-1 *:font-medium">
          <th scope="col" class="w-2/5 text-start">{{ $t('tasks.assignee') }}</th>
          <th scope="col" class="text-end">{{ $t('insights.open') }}</th>
          <th scope="col" class="w-17 text-end">{{ $t('filters.due.overdue') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="person in people" :key="person.assignee?.id ?? ''">
          <th scope="row" class="pe-3 text-start font-normal">
            <div class="flex h-7 items-center gap-2">
              <UserAvatar :person="person.assignee" class="shrink-0" />
              <span dir="auto" class="truncate">{{ person.assignee?.name ?? $t('users.nobody') }}</span>
            </div>
          </th>
          <td>
            <div class="flex items-center gap-2">
              <div
                role="img"
                class="flex h-2 flex-1 gap-px"
                :aria-label="splitOf(person)"
                :title="splitOf(person)"
              >
                <div
                  v-for="{ field, color } in parts"
                  v-show="person[field] > 0"
                  :key="field"
                  class="min-w-1 rounded-xs bg-current"
                  :class="color"
                  :style="{ width: `${(100 * person[field]) / busiest}%` }"
                />
              </div>
              <span class="text-end tabular-nums" :style="{ width: `${formatCount(busiest).length}ch` }">
                {{ formatCount(openOf(person)) }}
              </span>
            </div>
          </td>
          <td
            class="text-end tabular-nums"
            :class="person.overdue > 0 ? 'font-medium text-danger' : 'text-muted'"
          >
            {{ formatCount(person.overdue) }}
          </td>
        </tr>
      </tbody>
    </table>
  </ChartCard>
</template>
