<script setup lang="ts">
import { Calendar } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { formatDay } from '../dates.ts';
import PopoverButton from './PopoverButton.vue';

const DayCalendar = defineAsyncComponent(() => import('./DayCalendar.vue'));

defineProps<{ label: string; day: string | null; placeholder?: string }>();
defineEmits<{ pick: [day: string | null] }>();
</script>

<template>
  <PopoverButton
    class="button-value"
    :label="
      day || placeholder ? $t('common.labelled', { label, value: day ? formatDay(day) : placeholder }) : label
    "
  >
    <Calendar class="text-muted" />
    <span :class="{ 'text-muted': !day }">{{ day ? formatDay(day) : (placeholder ?? label) }}</span>
    <template #panel="{ close }">
      <DayCalendar :label="label" :day="day" @pick="(close(), $emit('pick', $event))" />
    </template>
  </PopoverButton>
</template>
