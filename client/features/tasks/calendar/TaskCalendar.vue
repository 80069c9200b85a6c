<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { formatDay, formatDays } from '@/shared/dates.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import CalendarEntry from './CalendarEntry.vue';
import DayCell from './DayCell.vue';
import { daysOf, monthOf, weekOf } from './days.ts';
import PeriodBar from './PeriodBar.vue';
import UndatedTray from './UndatedTray.vue';
import { useCalendarDrag } from './useCalendarDrag.ts';
import { useCalendarKeys } from './useCalendarKeys.ts';
import { useDueTasks } from './useDueTasks.ts';
import { usePeriod } from './usePeriod.ts';

/** Below this, seven days side by side have no room for a title. */
const NARROW_PX = 540;
const [WEEKDAYS_PX, DAY_HEAD_PX, LINE_PX] = [28, 33, 26];
const MIN_LINES = 2;

const { filter, canAdd } = defineProps<{ filter: TaskFilter; canAdd: boolean }>();
const emit = defineEmits<{ add: [day: string] }>();

const period = usePeriod({ month: { step: { months: 1 } }, week: { step: { weeks: 1 } } });
const isMonth = computed(() => period.scale === 'month');
const span = computed(() => (isMonth.value ? monthOf : weekOf)(period.day));
const days = computed(() => daysOf(span.value));
const title = computed(() =>
  isMonth.value
    ? formatDay(period.day, { month: 'long', year: 'numeric' })
    : formatDays(span.value.first, span.value.last),
);

const due = useDueTasks(
  () => filter,
  () => span.value,
);
const surface = useTemplateRef('surface');
const drag = useCalendarDrag(surface, period, () => span.value);
useCalendarKeys(surface, period);

const { width, height } = useElementSize(useTemplateRef('sheet'), undefined, { box: 'border-box' });
const isNarrow = computed(() => width.value < NARROW_PX);
const look = computed(() => {
  if (!isMonth.value) return 'cards';
  return isNarrow.value ? 'dots' : 'lines';
});
const lines = computed(() => {
  const weekHeight = (height.value - WEEKDAYS_PX) / (days.value.length / 7);
  return Math.max(MIN_LINES, Math.floor((weekHeight - DAY_HEAD_PX) / LINE_PX));
});
const cell = computed(() => ({
  period,
  due,
  drag,
  canAdd,
  lines: lines.value,
  onAdd: (day: string) => emit('add', day),
}));
</script>

<template>
  <div
    ref="surface"
    class="flex min-h-0 flex-1 flex-col select-none"
    :class="{ 'cursor-grabbing **:cursor-grabbing': drag.ghost }"
  >
    <PeriodBar :title="title" :period="period" />
    <div class="flex min-h-0 flex-1 @max-2xl:flex-col">
      <div
        ref="sheet"
        data-days
        class="flex min-h-0 min-w-0 flex-1 flex-col overflow-x-hidden overflow-y-auto"
      >
        <LoadState v-if="!due.list.tasks" :error="due.list.error" @retry="due.list.retry" />
        <template v-else>
          <div
            v-if="isMonth"
            aria-hidden="true"
            class="grid h-7 shrink-0 grid-cols-7 items-center border-b text-xs text-muted"
          >
            <span v-for="day in days.slice(0, 7)" :key="day" :class="isNarrow ? 'text-center' : 'ps-2'">
              {{ formatDay(day, { weekday: 'short' }) }}
            </span>
          </div>
          <div
            class="-me-px grid shrink-0 *:border-e *:border-b"
            :class="{ 'grid-cols-7': isMonth || !isNarrow, grow: look !== 'dots', 'auto-rows-fr': isMonth }"
          >
            <DayCell v-for="day in days" :key="day" v-bind="cell" :day="day" :look="look" />
          </div>
          <DayCell
            v-if="look === 'dots'"
            :key="period.day"
            v-bind="cell"
            class="shrink-0 grow p-2"
            :day="period.day"
            look="cards"
          />
        </template>
      </div>
      <UndatedTray v-if="period.showsUndated" :filter="filter" :drag="drag" />
    </div>
    <Teleport to="body">
      <CalendarEntry
        v-if="drag.ghost && drag.task"
        inert
        class="pointer-events-none fixed! z-50 opacity-90 shadow-float"
        :style="drag.ghost"
        :task="drag.task"
        :siblings="[]"
      />
    </Teleport>
    <p class="sr-only" aria-live="assertive">{{ drag.announcement }}</p>
  </div>
</template>
