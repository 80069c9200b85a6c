<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import {
  type Group,
  offerForSelection,
  presetOf,
  useComposer,
  useTaskList,
} from '@/features/tasks/tasks/index.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import { formatNumber } from '@/shared/region.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import CardSlot from '../CardSlot.vue';
import type { Column } from '../changes.ts';
import { useCell } from '../drag/useCell.ts';

/** Few, as the longest cell sets the height of its swimlane. */
const PAGE_SIZE = 10;

/** The cards of one column in one swimlane. It asks for none until it `isNear` the view and has a `count`. */
const { column, swimlane, filter, count, isNear } = defineProps<{
  column: Column;
  swimlane: Group;
  filter: TaskFilter;
  count: number;
  isNear: boolean;
  canAdd: boolean;
}>();
const composer = useComposer();
const list = useTaskList(
  () => ({
    filter: { ...filter, columnId: column.id },
    orderBy: { field: 'POSITION', direction: 'ASC' },
    first: PAGE_SIZE,
  }),
  () => isNear && count > 0,
);
const cards = computed(() => (count > 0 ? (list.tasks ?? []) : []));
offerForSelection(() => cards.value);

const root = useTemplateRef('root');
const id = `${swimlane.key} ${column.id}`;
const drag = useCell({
  id,
  column: () => column,
  swimlane: () => swimlane,
  cards: () => cards.value,
  loadMore: list.loadMore,
  reveal: (index) =>
    (root.value?.querySelectorAll('li')[index] ?? root.value)?.scrollIntoView({
      block: 'nearest',
      inline: 'nearest',
    }),
});

const add = (): unknown =>
  composer.open({ ...presetOf(swimlane.enter), status: column.status, columnId: column.id });
</script>

<template>
  <section
    ref="root"
    :data-cell="id"
    :data-series="column.id"
    :aria-label="$t('common.labelled', { label: swimlane.label, value: column.name })"
    class="group/cell flex min-h-16 flex-col rounded-lg bg-canvas py-1"
  >
    <div class="mx-2 h-0.5 rounded-full" :class="{ 'bg-accent': drag.aim === null }" />
    <ul v-if="cards.length > 0" :aria-label="column.name">
      <li v-for="card in cards" :key="card.id"><CardSlot :card="card" :cards="cards" :drag="drag" /></li>
    </ul>
    <LoadState v-else-if="count > 0 && list.error" :error="list.error" @retry="list.retry" />
    <div v-else :style="{ height: `${Math.min(count, PAGE_SIZE) * 84}px` }" />
    <div class="flex px-2">
      <button
        v-if="count > 0 && list.hasMore"
        type="button"
        class="button shrink font-normal text-muted"
        @click="list.loadMore"
      >
        {{ $t('groups.showMore', { shown: formatNumber(cards.length), count: formatNumber(count) }) }}
      </button>
      <button
        v-if="canAdd && swimlane.enter"
        type="button"
        class="button h-7 flex-1 text-muted opacity-0 group-hover/cell:opacity-100 focus-visible:opacity-100 pointer-coarse:opacity-100"
        :aria-label="$t('groups.addTask', { name: `${swimlane.label}, ${column.name}` })"
        @click="add"
      >
        <Plus />
      </button>
    </div>
  </section>
</template>
