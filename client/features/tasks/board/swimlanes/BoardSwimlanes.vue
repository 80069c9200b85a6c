<script setup lang="ts">
import { computed } from 'vue';
import {
  allHeld,
  byColumn,
  type Grouping,
  passing,
  useFolds,
  useGroupCounts,
} from '@/features/tasks/tasks/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import type { ProjectDetailFragment, TaskFilter } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import type { Column } from '../changes.ts';
import ColumnHeader from '../ColumnHeader.vue';
import BoardSwimlane from './BoardSwimlane.vue';

/** It must be keyed by its grouping. */
const { project, grouping, columns, filter } = defineProps<{
  project: ProjectDetailFragment;
  grouping: Grouping;
  columns: Column[];
  filter: TaskFilter;
}>();
const counts = useGroupCounts(project.id, [grouping, byColumn], () => filter);
const groups = grouping.useGroups(project.id, () => counts.keys);
const foldOf = useFolds();

/** An empty one stays if a card can be dropped there. */
const swimlanes = computed(() => {
  const all = groups().map((group) => ({
    swimlane: { ...group, ...foldOf(group.key) },
    counts: columns.map(({ id }) => counts.of(group.key, id)),
    filter: { ...filter, groups: [{ by: grouping.by, key: group.key }] },
  }));
  return all.filter((each) => each.swimlane.enter ?? each.counts.some(Boolean));
});

const countOf = (column: Column): number =>
  isOffline.value ? allHeld(passing({ columnId: column.id })).length : column.taskCount;
</script>

<template>
  <div
    class="grid h-fit flex-1 gap-x-2 pb-2"
    :style="{ gridTemplateColumns: `repeat(${columns.length}, minmax(15.5rem, 24rem))` }"
  >
    <div class="sticky -top-2 z-20 col-span-full -mt-2 grid grid-cols-subgrid bg-surface pt-2 pb-1">
      <ColumnHeader
        v-for="column in columns"
        :key="column.id"
        class="rounded-lg bg-canvas"
        :project="project"
        :column="column"
        :columns="columns"
        :count="countOf(column)"
      />
    </div>
    <LoadState
      v-if="counts.error && !counts.isExact"
      class="col-span-full"
      :error="counts.error"
      @retry="counts.retry"
    />
    <BoardSwimlane
      v-for="each in swimlanes"
      :key="each.swimlane.key ?? ''"
      v-bind="each"
      :columns="columns"
      :is-exact="counts.isExact"
      :can-add="project.permissions.contribute"
    />
  </div>
</template>
