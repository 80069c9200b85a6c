<script setup lang="ts">
import { isWeekend, parseDate } from '@internationalized/date';
import { computed } from 'vue';
import { daysOf } from '@/features/tasks/calendar/index.ts';
import { today } from '@/shared/dates.ts';
import { regionLocale } from '@/shared/region.ts';
import type { Axis } from './axis.ts';
import { oneDay } from './spans.ts';

/** Weekends, the start of each month, and today. */
const { axis } = defineProps<{ axis: Axis }>();
const weekends = computed(() =>
  axis.scale === 'months' ? [] : daysOf(axis).filter((day) => isWeekend(parseDate(day), regionLocale())),
);
const monthStarts = computed(() => daysOf(axis).filter((day) => day.endsWith('-01')));
</script>

<template>
  <div
    class="absolute inset-y-0 left-(--titles) overflow-clip *:absolute *:inset-y-0"
    :style="{ width: `${axis.width}px` }"
  >
    <div v-for="day in weekends" :key="day" class="bg-canvas/70" :style="axis.styleOf(oneDay(day))" />
    <div
      v-for="day in monthStarts"
      :key="`month ${day}`"
      class="-ms-px border-s"
      :style="axis.styleOf(oneDay(day))"
    />
    <div class="flex justify-center" :style="axis.styleOf(oneDay(today))">
      <span class="w-px bg-accent/60" />
    </div>
  </div>
</template>
