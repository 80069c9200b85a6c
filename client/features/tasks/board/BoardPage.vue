<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, provide, ref, useTemplateRef } from 'vue';
import {
  DisplayMenu,
  FilterBar,
  TaskCount,
  useDisplay,
  useTaskFilter,
} from '@/features/tasks/tasks/index.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { BoardDocument, type ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { onIntent } from '@/shared/intent.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import BoardColumn from './BoardColumn.vue';
import ColumnDialog from './ColumnDialog.vue';
import ColumnHeader from './ColumnHeader.vue';
import { DRAG, Drag } from './drag/drag.ts';
import { useKeyboardDrag } from './drag/useKeyboardDrag.ts';
import { usePointerDrag } from './drag/usePointerDrag.ts';
import BoardSwimlanes from './swimlanes/BoardSwimlanes.vue';
import TaskCard from './TaskCard.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const query = useQuery(BoardDocument, { id: project.id });
refetchWhenStale(query);
const columns = computed(() => query.result.value?.project.columns ?? []);

const [filters, display] = [useTaskFilter(), useDisplay('board')];
const filter = computed(() => ({ ...filters.filter, projectId: project.id }));
const isAddingColumn = ref(false);
onIntent('add column', () => (isAddingColumn.value = true));

const board = useTemplateRef('board');
const drag = new Drag(board);
provide(DRAG, drag);
const ghost = usePointerDrag(drag, board);
const announcement = useKeyboardDrag(drag);
</script>

<template>
  <div class="flex min-h-0 flex-1 flex-col">
    <FilterBar :project-id="project.id">
      <TaskCount :filter="filter" />
      <template #tools><DisplayMenu layout="board" /></template>
    </FilterBar>
    <LoadState v-if="columns.length === 0" :error="query.error.value" @retry="query.restart" />
    <div
      v-else
      ref="board"
      data-scroller
      class="isolate flex min-h-0 flex-1 scroll-pt-14 gap-2 overflow-auto p-2 select-none"
      :class="{ 'cursor-grabbing **:cursor-grabbing': ghost }"
    >
      <BoardSwimlanes
        v-if="display.grouping"
        :key="display.grouping.name"
        :project="project"
        :grouping="display.grouping"
        :columns="columns"
        :filter="filter"
      />
      <BoardColumn
        v-for="column in columns"
        v-else
        :key="column.id"
        v-slot="{ count }"
        :column="column"
        :filter="filter"
      >
        <ColumnHeader :project="project" :column="column" :columns="columns" :count="count" />
      </BoardColumn>
      <button
        v-if="project.permissions.administer"
        type="button"
        class="button mt-1 text-muted"
        @click="isAddingColumn = true"
      >
        <Plus />{{ $t('board.addColumn') }}
      </button>
    </div>
    <Teleport to="body">
      <TaskCard
        v-if="ghost && drag.carried.value"
        inert
        class="pointer-events-none fixed! z-50 rotate-1 shadow-float"
        :style="ghost"
        :task="drag.carried.value.card"
        :siblings="[]"
      />
    </Teleport>
    <p class="sr-only" aria-live="assertive">{{ announcement }}</p>
    <ColumnDialog v-if="isAddingColumn" :project-id="project.id" @close="isAddingColumn = false" />
  </div>
</template>
