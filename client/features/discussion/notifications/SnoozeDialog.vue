<script setup lang="ts">
import { CalendarDays, Clock } from '@lucide/vue';
import { ref } from 'vue';
import { MAX_SNOOZE_DAYS } from '#common/limits';
import { addDays, today } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DayCalendar from '@/shared/ui/DayCalendar.vue';
import OptionList from '@/shared/ui/OptionList.vue';
import { formatSnooze, morningOf, readyTimes } from './snoozeTimes.ts';

const emit = defineEmits<{ pick: [instant: string]; close: [] }>();

const isPickingDay = ref(false);
const range = { first: addDays(today.value, 1), last: addDays(today.value, MAX_SNOOZE_DAYS - 2) };
const options = [
  ...readyTimes().map(({ label, instant }) => ({
    value: instant,
    label,
    hint: formatSnooze(instant),
    icon: Clock,
  })),
  { value: 'day', label: t('inbox.times.day'), icon: CalendarDays },
];

function pick(value: string): void {
  if (value === 'day') isPickingDay.value = true;
  else emit('pick', value);
}
</script>

<template>
  <AppDialog
    kind="bare"
    :class="isPickingDay ? 'w-fit!' : 'w-88!'"
    :title="$t('inbox.snoozeUntil')"
    @close="$emit('close')"
  >
    <p class="section-title px-3 pt-3">{{ $t('inbox.snoozeUntil') }}</p>
    <DayCalendar
      v-if="isPickingDay"
      :label="$t('inbox.snoozeUntil')"
      :day="range.first"
      :range="range"
      @pick="$emit('pick', morningOf($event ?? range.first))"
    />
    <OptionList v-else :label="$t('inbox.snoozeUntil')" :options="options" @pick="pick" />
  </AppDialog>
</template>
