<script setup lang="ts">
import { computed, ref } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { SelectBox, TaskStatus, TaskLink } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import type { Arrow, Row } from './arrows.ts';
import { type Axis, ROW_PX } from './axis.ts';
import { oneDay, setSpan } from './spans.ts';
import TimelineBar from './TimelineBar.vue';

const { row, axis } = defineProps<{
  row: Row;
  siblings: readonly Task[];
  axis: Axis;
  /** Those that point at this row. */
  arrows: Arrow[];
  isCarried: boolean;
}>();

/** A click on the row of a task with no dates makes it due on that day. */
const takesDay = computed(() => !row.span && row.task.permissions.update);
const hovered = ref<string>();
const dayUnder = ({ offsetX }: MouseEvent): string => axis.dayAt(offsetX);
</script>

<template>
  <li
    class="group absolute inset-x-0 flex scroll-mt-12 hover:bg-hover has-checked:bg-accent-soft has-aria-[current=true]:bg-active"
    :style="{ top: `${row.index * ROW_PX}px`, height: `${ROW_PX}px` }"
  >
    <div class="sticky left-0 z-10 w-(--titles) shrink-0 border-e bg-surface">
      <div
        class="relative flex h-full items-center gap-1.5 pe-2 group-hover:bg-hover has-checked:bg-accent-soft has-aria-[current=true]:bg-active pointer-coarse:ps-2"
      >
        <SelectBox class="-me-1.5" :task="row.task" :siblings="siblings" />
        <TaskStatus :task="row.task" />
        <TaskLink :task="row.task" :siblings="siblings" class="flex-1 truncate" :title="row.task.title" />
        <span
          v-if="row.task.assignee"
          role="img"
          class="@max-xl:hidden"
          :aria-label="$t('common.labelled', { label: $t('tasks.assignee'), value: row.task.assignee.name })"
          ><UserAvatar :person="row.task.assignee"
        /></span>
      </div>
    </div>
    <div class="relative shrink-0 overflow-x-clip" :style="{ width: `${axis.width}px` }">
      <TimelineBar v-if="row.span" :task="row.task" :span="row.span" :axis="axis" :is-carried="isCarried" />
      <div
        v-else-if="takesDay"
        class="size-full cursor-pointer"
        :title="$t('timeline.place')"
        @mousemove="hovered = dayUnder($event)"
        @mouseleave="hovered = undefined"
        @click="setSpan(row.task, oneDay(dayUnder($event)))"
      >
        <div
          v-if="hovered"
          class="pointer-events-none absolute inset-y-1.5 rounded-md border border-dashed border-accent"
          :style="axis.styleOf(oneDay(hovered))"
        />
      </div>
      <span v-for="{ blocker, isTooEarly } in arrows" :key="blocker.task.id" class="sr-only">
        {{ $t(isTooEarly ? 'timeline.tooEarly' : 'timeline.follows', { name: blocker.task.title }) }}
      </span>
    </div>
  </li>
</template>
