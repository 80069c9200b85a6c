<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { offerForSelection, useTaskList } from '@/features/tasks/tasks/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';
import CardSlot from './CardSlot.vue';
import type { Column } from './changes.ts';
import { useCell } from './drag/useCell.ts';

const PAGE_SIZE = 50;

const { column, filter } = defineProps<{ column: Column; filter: TaskFilter }>();
const list = useTaskList(() => ({
  filter: { ...filter, columnId: column.id },
  orderBy: { field: 'POSITION', direction: 'ASC' },
  first: PAGE_SIZE,
}));
offerForSelection(() => list.tasks);

const root = useTemplateRef('root');
const cards = useTemplateRef('cards');
const drag = useCell({
  id: column.id,
  column: () => column,
  cards: () => list.tasks ?? [],
  loadMore: list.loadMore,
  reveal(index) {
    root.value?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    cards.value?.reveal(index);
  },
});
</script>

<template>
  <section
    ref="root"
    :data-cell="column.id"
    :aria-label="column.name"
    class="flex max-w-96 min-w-62 flex-1 flex-col rounded-lg bg-canvas"
  >
    <slot :count="isOffline ? (list.tasks?.length ?? 0) : column.taskCount" />
    <div class="mx-2 h-0.5 shrink-0 rounded-full" :class="{ 'bg-accent': drag.aim === null }" />
    <LoadState v-if="!list.tasks" :error="list.error" @retry="list.retry" />
    <VirtualList
      v-else-if="list.tasks.length > 0 || list.hasMore"
      ref="cards"
      v-slot="{ item }"
      :items="list.tasks"
      :row-height="84"
      :label="column.name"
      @near-end="list.loadMore"
    >
      <CardSlot :card="item" :cards="list.tasks" :drag="drag" />
    </VirtualList>
    <p v-else class="p-6 text-center text-xs text-muted">{{ $t('board.empty') }}</p>
  </section>
</template>
