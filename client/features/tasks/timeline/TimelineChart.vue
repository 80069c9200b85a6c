<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { useElementSize } from '@vueuse/core';
import { clamp } from 'es-toolkit';
import { computed, useTemplateRef, watch } from 'vue';
import type { Period } from '@/features/tasks/calendar/index.ts';
import { focusedTaskId, readTask } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { type Arrow, arrowsOf, type Row } from './arrows.ts';
import { type Axis, ROW_PX } from './axis.ts';
import { oneDay } from './spans.ts';
import TimelineBackdrop from './TimelineBackdrop.vue';
import TimelineRow from './TimelineRow.vue';
import TimelineRuler from './TimelineRuler.vue';
import { useTimelineDrag } from './useTimelineDrag.ts';

const RULER_PX = 48;
const PRELOAD_ROWS = 30;

const { tasks, axis, period } = defineProps<{ tasks: Task[]; axis: Axis; period: Period }>();
const emit = defineEmits<{ nearEnd: [] }>();

const scroller = useTemplateRef('scroller');
const { width } = useElementSize(scroller);
const titlesPx = computed(() => Math.round(clamp(width.value * 0.3, 128, 320)));

const virtualizer = useVirtualizer(
  computed(() => ({
    count: tasks.length,
    overscan: 8,
    scrollMargin: RULER_PX,
    scrollPaddingStart: RULER_PX,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_PX,
  })),
);

const drag = useTimelineDrag({
  scroller,
  axis: () => axis,
  titlesPx: () => titlesPx.value,
  day: () => period.day,
  reveal,
  follow(span) {
    if (!axis.shows(span)) void period.goTo(span.first);
  },
  isDrawn(id) {
    const index = tasks.findIndex((task) => task.id === id);
    if (index === -1 || tasks[index]?.dueDate !== readTask(id, true)?.dueDate) return false;
    virtualizer.value.scrollToIndex(index);
    return true;
  },
});

const rows = computed(() =>
  tasks.map((task, index): Row => ({
    task,
    index,
    span: drag.spanOf(task),
  })),
);
const shown = computed(() =>
  virtualizer.value.getVirtualItems().flatMap(({ index }) => rows.value[index] ?? []),
);
watch(shown, (all) => {
  if ((all.at(-1)?.index ?? 0) >= tasks.length - PRELOAD_ROWS) emit('nearEnd');
});

function crossesShown({ blocker, blocked }: Arrow): boolean {
  const [top, bottom] = [shown.value[0]?.index ?? 0, shown.value.at(-1)?.index ?? 0];
  return Math.max(blocker.index, blocked.index) >= top && Math.min(blocker.index, blocked.index) <= bottom;
}
const allArrows = computed(() => arrowsOf(rows.value, axis));
const arrows = computed(() => allArrows.value.filter(crossesShown));

/** Scrolls no further than it must. */
function reveal(day: string): void {
  if (!scroller.value) return;
  const { left, right } = axis.edgesOf(oneDay(day));
  const least = right + ROW_PX - (width.value - titlesPx.value);
  scroller.value.scrollLeft = clamp(scroller.value.scrollLeft, least, left - ROW_PX);
}

function revealFocused({ target }: FocusEvent): void {
  const span = rows.value.find(({ task }) => task.id === focusedTaskId())?.span;
  if (span && (target as Element).matches(':focus-visible')) reveal(span.last);
}

/** For the bars' titles. Bound in the template, it would render every row again at each step of a scroll. */
function shareScroll(): void {
  scroller.value?.style.setProperty('--scrolled', `${scroller.value.scrollLeft}px`);
}

/** Puts the chosen day a quarter of the way along. */
function home(): void {
  scroller.value?.scrollTo({
    left: axis.edgesOf(oneDay(period.day)).left - (width.value - titlesPx.value) / 4,
  });
}
watch([() => period.day, () => axis.scale, () => width.value > 0], home, { flush: 'post' });
defineExpose({ home });
</script>

<template>
  <div
    ref="scroller"
    class="isolate min-h-0 flex-1 overflow-auto select-none"
    :style="{ '--titles': `${titlesPx}px` }"
    @focusin="revealFocused"
    @scroll.passive="shareScroll"
  >
    <div class="relative flex min-h-full w-max flex-col">
      <TimelineBackdrop :axis="axis" />
      <div class="sticky top-0 z-20 flex border-b bg-surface" :style="{ height: `${RULER_PX}px` }">
        <div class="sticky left-0 z-10 w-(--titles) shrink-0 border-e bg-surface" />
        <TimelineRuler :axis="axis" />
      </div>
      <div class="relative">
        <svg
          aria-hidden="true"
          class="absolute top-0 left-(--titles)"
          :width="axis.width"
          :height="tasks.length * ROW_PX"
        >
          <g
            v-for="arrow in arrows"
            :key="`${arrow.blocker.task.id} ${arrow.blocked.task.id}`"
            data-arrow
            :class="arrow.isTooEarly ? 'text-danger' : 'text-muted/70'"
          >
            <path
              :d="arrow.line"
              class="fill-none stroke-current"
              stroke-width="1.25"
              stroke-linejoin="round"
              :stroke-dasharray="arrow.isTooEarly ? '3 3' : undefined"
            />
            <path :d="arrow.head" class="fill-current" />
          </g>
        </svg>
        <ul
          class="relative"
          :aria-label="$t('tasks.tasks')"
          :style="{ height: `${tasks.length * ROW_PX}px` }"
        >
          <TimelineRow
            v-for="row in shown"
            :key="row.task.id"
            :row="row"
            :siblings="tasks"
            :axis="axis"
            :arrows="arrows.filter(({ blocked }) => blocked === row)"
            :is-carried="row.task.id === drag.task?.id"
          />
        </ul>
      </div>
      <div class="sticky left-0 w-(--titles) flex-1 border-e bg-surface" />
    </div>
  </div>
  <p class="sr-only" aria-live="assertive">{{ drag.announcement }}</p>
</template>
