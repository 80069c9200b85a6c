<script setup lang="ts">
import { clamp } from 'es-toolkit';
import { computed, shallowRef, toRef, watchEffect } from 'vue';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { type Point, scrollSpeed, usePointerGesture } from '@/shared/usePointerGesture.ts';
import { updateTasks } from '../changes.ts';
import { linkAt } from '../selection/focus.ts';
import { useKeyboardCarry } from '../selection/useKeyboardCarry.ts';
import { useSelection } from '../selection/useSelection.ts';
import type { ListGroup } from './useListGroups.ts';

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

/** Carries rows into another group. A tray offers every group meanwhile, as some are empty or far away. */
const { groups, scroller } = defineProps<{ groups: ListGroup[]; scroller: HTMLElement | null }>();
const emit = defineEmits<{ aim: [key: string | undefined] }>();
const selection = useSelection();

const carried = shallowRef<{ tasks: Task[]; from: string; isLow: boolean }>();
const aim = shallowRef<string>();
const pointer = shallowRef<Point>();

const keyOf = ({ key }: ListGroup): string => key ?? '';
const keyAt = (element: Element | null): string | undefined =>
  element?.closest<HTMLElement>('[data-group]')?.dataset.group;
const targets = computed(() => groups.filter((group) => group.enter ?? keyOf(group) === carried.value?.from));
const target = computed(() => targets.value.find((group) => keyOf(group) === aim.value));
const subject = computed(() => {
  const { tasks = [] } = carried.value ?? {};
  return tasks.length === 1 ? tasks[0]?.title : t('tasks.count', tasks.length);
});
watchEffect(() => emit('aim', aim.value === carried.value?.from ? undefined : target.value && aim.value));

function lift(row: Element | null): boolean {
  const [id = '', from] = [linkAt(row)?.dataset.task, keyAt(row)];
  const tasks = selection.tasksWith(id);
  if (from === undefined || !tasks[0]?.permissions.update) return false;
  carried.value = { tasks, from, isLow: (row?.getBoundingClientRect().bottom ?? 0) > innerHeight * 0.7 };
  aim.value = from;
  return true;
}

async function drop(): Promise<void> {
  const { tasks = [], from } = carried.value ?? {};
  const source = groups.find((group) => keyOf(group) === from);
  if (!source || !target.value || aim.value === from) return;
  // Only what is all finished is reopened.
  const mayLeave = source.isFinished
    ? tasks.every(({ status }) => status === 'DONE')
    : !target.value.isFinished;
  const edit = { ...(mayLeave && source.leave), ...target.value.enter };
  if (Object.keys(edit).length > 0)
    await updateTasks(
      tasks.map(({ id }) => id),
      edit,
    );
}

function cancel(): void {
  carried.value = aim.value = pointer.value = undefined;
}

usePointerGesture(
  toRef(() => scroller),
  {
    handles: '[data-row]',
    lift,
    follow(at, elapsed) {
      pointer.value = at;
      const under = document.elementFromPoint(at.x, at.y);
      aim.value = keyAt(under);
      if (!scroller?.contains(under)) return;
      const { top, bottom } = scroller.getBoundingClientRect();
      scroller.scrollBy(0, scrollSpeed(at.y, top, bottom) * elapsed);
    },
    drop,
    cancel,
  },
);

const isByKeyboard = useKeyboardCarry({
  label: () => t('groups.lift'),
  lift: () => lift(document.activeElement),
  steer({ key }) {
    const keys = targets.value.map(keyOf);
    aim.value = keys[clamp(keys.indexOf(aim.value ?? '') + (STEPS[key] ?? 0), 0, keys.length - 1)];
  },
  drop,
  cancel,
  isDrawn: () => true,
});
</script>

<template>
  <div
    v-if="carried && (pointer || isByKeyboard)"
    class="absolute inset-x-2 z-40 mx-auto w-fit max-w-2xl animate-enter rounded-lg border bg-raised p-2 shadow-float"
    :class="carried.isLow ? 'top-2' : 'bottom-2'"
  >
    <p class="mb-1.5 px-1 text-xs text-muted">{{ $t('groups.moveTo') }}</p>
    <div class="flex flex-wrap gap-1">
      <span
        v-for="group in targets"
        :key="keyOf(group)"
        :data-group="keyOf(group)"
        class="button button-outline max-w-48 font-normal"
        :class="{ 'border-accent bg-accent-soft!': keyOf(group) === aim }"
      >
        <component :is="group.icon" v-if="group.icon" /><span dir="auto" class="truncate">{{
          group.label
        }}</span>
      </span>
    </div>
  </div>
  <Teleport to="body">
    <p
      v-if="pointer"
      dir="auto"
      class="pointer-events-none fixed z-50 max-w-64 -translate-x-6 -translate-y-12 truncate rounded-md border bg-raised px-3 py-1.5 font-medium shadow-float"
      :style="{ left: `${pointer.x}px`, top: `${pointer.y}px` }"
    >
      {{ subject }}
    </p>
  </Teleport>
  <p class="sr-only" aria-live="assertive">
    {{ isByKeyboard ? $t('groups.carrying', { name: subject, group: target?.label }) : '' }}
  </p>
</template>
