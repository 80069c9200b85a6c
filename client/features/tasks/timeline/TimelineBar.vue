<script setup lang="ts">
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Span } from '@/features/tasks/calendar/index.ts';
import { formatDays, today } from '@/shared/dates.ts';
import { FieldBadges } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import type { Axis } from './axis.ts';

const COLOURS = {
  TODO: 'border-accent/50 bg-accent/15',
  IN_PROGRESS: 'border-progress/70 bg-progress/20',
  DONE: 'border-line-strong bg-active text-muted',
};
const MIN_TITLED_PX = 60;

/** For the pointer. The keyboard reaches the task by its title. */
const { task, span, axis } = defineProps<{ task: Task; span: Span; axis: Axis; isCarried: boolean }>();
const [route, router] = [useRoute(), useRouter()];

const dates = computed(() => formatDays(span.first, span.last));
const isOverdue = computed(() => task.status !== 'DONE' && task.dueDate !== null && span.last < today.value);
const edges = computed(() => axis.edgesOf(span));
const hasRoom = computed(() => edges.value.right - edges.value.left >= MIN_TITLED_PX);
// As wide as what is in view of the bar, so that a long title loses its end and not its start.
const titleWidth = computed(() => `calc(${edges.value.right}px - var(--scrolled, 0px))`);
</script>

<template>
  <div
    :data-bar="task.id"
    class="group/bar absolute inset-y-1.5 text-xs [-webkit-touch-callout:none]"
    :style="axis.styleOf(span)"
  >
    <div class="size-full rounded-md bg-surface">
      <div
        data-grip="bar"
        role="img"
        :aria-label="dates"
        :title="`${task.title}\n${dates}`"
        class="flex size-full cursor-pointer items-center overflow-clip rounded-md border outline-accent group-has-focus-visible:outline-2"
        :class="[COLOURS[task.status], { 'shadow-float outline-2': isCarried }]"
        @click="router.push({ query: { ...route.query, task: task.id } })"
      >
        <span
          v-if="hasRoom"
          dir="auto"
          class="sticky left-(--titles) truncate px-2"
          :style="{ maxWidth: titleWidth }"
          >{{ task.title }}</span
        >
      </div>
    </div>
    <template v-if="task.permissions.update">
      <span
        v-for="grip in ['start', 'end']"
        :key="grip"
        :data-grip="grip"
        class="absolute -inset-y-1.5 flex w-3 cursor-ew-resize items-center px-0.5 group-hover/bar:opacity-100 before:h-3.5 before:w-0.75 before:rounded-full before:bg-muted/70 pointer-coarse:w-6 pointer-fine:opacity-0"
        :class="grip === 'start' ? 'right-full justify-end' : 'left-full'"
      />
    </template>
    <div
      class="pointer-events-none absolute inset-y-0 left-full ms-4 flex w-max items-center gap-1 *:bg-surface"
    >
      <span v-if="isCarried" class="chip border-accent text-ink">{{ dates }}</span>
      <template v-else>
        <span v-if="isOverdue" class="chip text-danger">{{ $t('myTasks.overdue') }}</span>
        <FieldBadges :task="task" :except="['startDate', 'dueDate']" />
      </template>
    </div>
  </div>
</template>
