<script setup lang="ts">
import { CalendarOff, ChevronDown, ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import { today } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import type { Period } from './usePeriod.ts';

const { period } = defineProps<{ title: string; period: Period }>();
const emit = defineEmits<{ today: [] }>();

const scales = computed(() =>
  period.scales.map((value) => ({ value, label: t(`calendar.scales.${value}`) })),
);
const turns = computed(() => [
  {
    label: t('calendar.earlier'),
    icon: ChevronLeft,
    keys: ['[', 'shift+arrowleft'],
    run: () => period.turn(-1),
  },
  {
    label: t('calendar.later'),
    icon: ChevronRight,
    keys: [']', 'shift+arrowright'],
    run: () => period.turn(1),
  },
]);

async function goToToday(): Promise<void> {
  await period.goTo(today.value);
  emit('today');
}

useCommands(() => [
  ...turns.value,
  { label: t('shell.goTo', { place: t('dates.today') }), keys: ['t'], run: goToToday },
  ...scales.value.map(({ value, label }) => ({
    label: t('common.labelled', { label: t('calendar.scale'), value: label }),
    run: () => period.zoom(value),
  })),
]);
</script>

<template>
  <div class="flex shrink-0 items-center border-b px-3 py-1.5 lg:ps-5 @lg:gap-1">
    <h2 class="line-clamp-2 min-w-0 flex-1 leading-tight font-semibold text-balance" aria-live="polite">
      {{ title }}
    </h2>
    <button type="button" class="button button-value shrink-0" @click="goToToday">
      {{ $t('dates.today') }}
    </button>
    <IconButton
      v-for="turn in turns"
      :key="turn.label"
      data-turn
      :icon="turn.icon"
      :label="turn.label"
      @click="turn.run"
    />
    <AppPicker
      v-slot="{ summary }"
      class="button-outline mx-1 shrink-0 gap-1"
      :label="$t('calendar.scale')"
      :options="scales"
      :selected="[period.scale]"
      @pick="period.zoom($event)"
    >
      {{ summary }}<ChevronDown class="size-3.5 text-muted @max-lg:hidden" />
    </AppPicker>
    <button
      type="button"
      class="button font-normal text-muted aria-pressed:bg-accent-soft aria-pressed:text-accent"
      :aria-pressed="period.showsUndated"
      :title="$t('calendar.undated')"
      @click="period.toggleUndated"
    >
      <CalendarOff /><span class="@max-2xl:sr-only">{{ $t('calendar.undated') }}</span>
    </button>
  </div>
</template>
