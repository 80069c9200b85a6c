<script setup lang="ts">
import { sum } from 'es-toolkit';
import { useTemplateRef } from 'vue';
import { type Fold, type Group, GroupHeader, useIsNear } from '@/features/tasks/tasks/index.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import type { Column } from '../changes.ts';
import SwimlaneCell from './SwimlaneCell.vue';

/** `counts` has one for each column. */
defineProps<{
  swimlane: Group & Fold;
  columns: Column[];
  counts: number[];
  filter: TaskFilter;
  isExact: boolean;
  canAdd: boolean;
}>();
const isNear = useIsNear(useTemplateRef('root'), false);
</script>

<template>
  <div ref="root" class="col-span-full grid grid-cols-subgrid">
    <GroupHeader
      class="sticky start-0 col-span-full w-fit max-w-[80cqw]"
      :group="swimlane"
      :count="isExact ? sum(counts) : undefined"
    />
    <SwimlaneCell
      v-for="(column, index) in swimlane.isFolded ? [] : columns"
      :key="column.id"
      :column="column"
      :swimlane="swimlane"
      :filter="filter"
      :count="counts[index] ?? 0"
      :is-near="isNear"
      :can-add="canAdd"
    />
  </div>
</template>
