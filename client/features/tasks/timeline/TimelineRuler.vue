<script setup lang="ts">
import { groupBy } from 'es-toolkit';
import { computed } from 'vue';
import { daysOf } from '@/features/tasks/calendar/index.ts';
import { formatDay, today } from '@/shared/dates.ts';
import type { Axis } from './axis.ts';
import { oneDay } from './spans.ts';

const DAYS_PER_TICK = { days: 1, weeks: 7, months: 14 };

const { axis } = defineProps<{ axis: Axis }>();
const days = computed(() => daysOf(axis));
const months = computed(() =>
  Object.values(groupBy(days.value, (day) => day.slice(0, 7))).map((all) => ({
    first: all[0] ?? '',
    last: all.at(-1) ?? '',
  })),
);
const ticks = computed(() => days.value.filter((_, index) => index % DAYS_PER_TICK[axis.scale] === 0));
</script>

<template>
  <div aria-hidden="true" class="relative h-full shrink-0 text-xs" :style="{ width: `${axis.width}px` }">
    <div
      v-for="month in months"
      :key="month.first"
      class="absolute top-0 flex h-6 items-center overflow-clip border-e"
      :style="axis.styleOf(month)"
    >
      <span class="sticky left-(--titles) px-2 font-medium whitespace-nowrap">
        {{ formatDay(month.first, { month: axis.scale === 'days' ? 'long' : 'short', year: 'numeric' }) }}
      </span>
    </div>
    <div
      v-for="day in ticks"
      :key="day"
      class="absolute bottom-0.5 flex"
      :class="{ 'justify-center': axis.scale === 'days' }"
      :style="axis.styleOf(oneDay(day))"
    >
      <span
        class="flex h-5 min-w-5 items-center justify-center rounded-full tabular-nums"
        :class="day === today ? 'bg-accent-fill font-medium text-white' : 'text-muted'"
        >{{ Number(day.slice(8)) }}</span
      >
    </div>
  </div>
</template>
