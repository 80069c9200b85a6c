<script setup lang="ts">
import { type DateValue, getDayOfWeek, parseDate, startOfWeek } from '@internationalized/date';
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import {
  CalendarCell,
  CalendarCellTrigger,
  CalendarGrid,
  CalendarHeading,
  CalendarNext,
  CalendarPrev,
  CalendarRoot,
  type CalendarRootProps,
} from 'reka-ui';
import { computed } from 'vue';
import { addDays, today } from '../dates.ts';
import { t } from '../i18n.ts';
import { formatLocale, regionLocale } from '../region.ts';

/** With a `range`, one of its days must be picked. */
const { day } = defineProps<{ day: string | null; label: string; range?: { first: string; last: string } }>();
const emit = defineEmits<{ pick: [day: string | null] }>();

const shortcuts = computed(() => [
  { label: t('dates.today'), day: today.value },
  { label: t('dates.tomorrow'), day: addDays(today.value, 1) },
  { label: t('dates.nextWeek'), day: addDays(today.value, 7) },
  { label: t('dates.clear'), day: null },
]);

// Counted from Sunday.
const weekStartsOn = computed(
  () =>
    getDayOfWeek(
      startOfWeek(parseDate(today.value), regionLocale()),
      'en',
      'sun',
    ) as CalendarRootProps['weekStartsOn'],
);

function pick(date: DateValue | undefined): void {
  emit('pick', date?.toString() ?? day);
}
</script>

<template>
  <CalendarRoot
    v-slot="{ grid, weekDays }"
    :model-value="day ? parseDate(day) : undefined"
    :min-value="range && parseDate(range.first)"
    :max-value="range && parseDate(range.last)"
    :locale="formatLocale()"
    :week-starts-on="weekStartsOn"
    :calendar-label="label"
    fixed-weeks
    initial-focus
    class="p-2"
    @update:model-value="pick"
  >
    <div class="flex items-center">
      <CalendarHeading class="flex-1 ps-2 font-medium" />
      <CalendarPrev class="button button-icon" :aria-label="$t('dates.previousMonth')"
        ><ChevronLeft
      /></CalendarPrev>
      <CalendarNext class="button button-icon" :aria-label="$t('dates.nextMonth')"
        ><ChevronRight
      /></CalendarNext>
    </div>
    <CalendarGrid v-for="month in grid" :key="month.value.toString()">
      <thead aria-hidden="true">
        <tr>
          <th v-for="(name, index) in weekDays" :key="index" class="h-8 text-xs font-normal text-muted">
            {{ name }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(week, index) in month.rows" :key="index">
          <CalendarCell v-for="date in week" :key="date.toString()" :date="date" class="p-0">
            <CalendarCellTrigger
              :day="date"
              :month="month.value"
              class="button w-9 px-0 font-normal tabular-nums data-disabled:pointer-events-none data-disabled:opacity-40 data-outside-view:text-muted data-selected:bg-accent-fill data-selected:text-white data-today:border data-today:border-line-strong"
            />
          </CalendarCell>
        </tr>
      </tbody>
    </CalendarGrid>
    <div v-if="!range" class="mt-2 grid grid-cols-2 gap-1 border-t pt-2">
      <button
        v-for="shortcut in shortcuts"
        :key="shortcut.label"
        type="button"
        class="button button-value"
        @click="$emit('pick', shortcut.day)"
      >
        {{ shortcut.label }}
      </button>
    </div>
  </CalendarRoot>
</template>
