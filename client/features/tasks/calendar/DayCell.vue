<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { sortBy } from 'es-toolkit';
import { computed } from 'vue';
import { formatDay, today } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';
import EntryList from './EntryList.vue';
import type { CalendarDrag } from './useCalendarDrag.ts';
import { type DueTasks, useDayTasks } from './useDueTasks.ts';
import type { Period } from './usePeriod.ts';

const MAX_DOTS = 3;

const { day, look, lines, period, due, drag, canAdd } = defineProps<{
  day: string;
  /** A month has `lines`, or `dots` where it is narrow. `cards` show all of the day. */
  look: 'dots' | 'lines' | 'cards';
  /** How many lines fit. */
  lines: number;
  period: Period;
  due: DueTasks;
  drag: CalendarDrag;
  canAdd: boolean;
}>();
const emit = defineEmits<{ add: [day: string] }>();

const list = useDayTasks(due, day);
const tasks = computed(() =>
  sortBy(list.tasks ?? [], [({ id }) => id !== drag.droppedId, ({ status }) => status === 'DONE']),
);
const shown = computed(() => tasks.value.slice(0, { dots: MAX_DOTS, lines, cards: Infinity }[look]));
const unseen = computed(() => tasks.value.length - shown.value.length);

const date = computed(() => formatDay(day, { dateStyle: 'full' }));
const isOutside = computed(() => period.scale === 'month' && day.slice(0, 7) !== period.day.slice(0, 7));
// The server refuses a new task that is due in the past.
const adds = computed(() => look !== 'dots' && canAdd && day >= today.value);

const label = computed(() => {
  if (look !== 'dots') return adds.value ? t('calendar.add', { date: date.value }) : date.value;
  const count = `${tasks.value.length}${list.hasMore ? '+' : ''}`;
  return t('common.labelled', { label: date.value, value: t('tasks.count', { count }, tasks.value.length) });
});

function activate(): void {
  if (look === 'dots') void period.goTo(day);
  else if (adds.value) emit('add', day);
}
</script>

<template>
  <div
    role="group"
    :aria-label="date"
    :data-day="day"
    class="group/day relative flex min-w-0 flex-col gap-0.5 p-1"
    :class="
      day === drag.day ? 'bg-accent-soft inset-ring-2 inset-ring-accent' : { 'bg-canvas/60': isOutside }
    "
  >
    <div
      class="flex h-6 shrink-0 items-center gap-1 text-xs"
      :class="{ 'justify-center': look === 'dots', 'mb-0.5': look === 'cards' }"
    >
      <button
        type="button"
        :data-day-button="day"
        :tabindex="day === period.day ? 0 : -1"
        :aria-label="look === 'cards' ? undefined : label"
        :aria-disabled="look !== 'dots' && !adds"
        :aria-pressed="look === 'dots' ? day === period.day : undefined"
        :aria-current="day === today ? 'date' : undefined"
        class="group/button flex items-center gap-1 outline-none not-aria-disabled:cursor-pointer after:absolute after:inset-0 focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent aria-pressed:after:bg-active"
        @click="activate"
      >
        <span v-if="look === 'cards'" class="ps-1 text-muted">{{
          formatDay(day, { weekday: 'short' })
        }}</span>
        <time
          :datetime="day"
          class="flex size-6 items-center justify-center rounded-full font-medium tabular-nums"
          :class="day === today ? 'bg-accent-fill text-white' : { 'text-muted': isOutside }"
          >{{ Number(day.slice(8)) }}</time
        >
        <span v-if="look === 'cards'" class="sr-only">{{ label }}</span>
        <Plus
          v-if="adds"
          class="size-3.5! text-muted group-hover/day:opacity-100 group-focus-visible/button:opacity-100 pointer-fine:opacity-0"
        />
      </button>
      <button
        v-if="look === 'lines' && (unseen > 0 || list.hasMore || list.error)"
        type="button"
        class="button relative ms-auto h-6! shrink px-1 text-muted"
        @click="period.zoom('week', day)"
      >
        <span class="truncate">{{
          list.hasMore || list.error ? $t('common.showMore') : $t('calendar.more', { count: unseen })
        }}</span>
      </button>
    </div>
    <div v-if="look === 'dots'" class="flex h-2 items-center justify-center gap-0.5">
      <span
        v-for="task in shown"
        :key="task.id"
        class="size-1.5 rounded-full"
        :class="task.status === 'DONE' ? 'border border-muted' : 'bg-accent'"
      />
      <Plus v-if="unseen > 0" class="size-2! text-muted" />
    </div>
    <EntryList v-else :tasks="shown" :drag="drag" :roomy="look === 'cards'" />
    <button
      v-if="look === 'cards' && (list.hasMore || list.error)"
      type="button"
      class="button relative text-muted"
      @click="list.error ? list.retry() : list.loadMore()"
    >
      {{ $t(list.error ? 'common.retry' : 'common.showMore') }}
    </button>
  </div>
</template>
