<script setup lang="ts">
import { Calendar, CalendarClock } from '@lucide/vue';
import { computed } from 'vue';
import { formatDay, today } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';

const { day, done } = defineProps<{ day: string; done: boolean }>();
const isOverdue = computed(() => !done && day < today.value);
const label = computed(() =>
  t(isOverdue.value ? 'tasks.overdue' : 'tasks.due', { date: formatDay(day, { dateStyle: 'full' }) }),
);
</script>

<template>
  <time
    :datetime="day"
    class="chip shrink-0"
    :class="{ 'text-danger': isOverdue, 'text-warning': !done && day === today }"
    :title="label"
  >
    <component :is="isOverdue ? CalendarClock : Calendar" class="size-3" />
    <span aria-hidden="true">{{ day === today ? $t('dates.today') : formatDay(day) }}</span>
    <span class="sr-only">{{ label }}</span>
  </time>
</template>
