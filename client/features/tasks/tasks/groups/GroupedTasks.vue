<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { ProjectDetailFragment, TaskFilter, TaskOrder } from '@/shared/generated/graphql.ts';
import { afterFirstView } from '@/shared/loading.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import type { Grouping } from '../fields/taskField.ts';
import TaskGroup from './TaskGroup.vue';
import { useListGroups } from './useListGroups.ts';

const GroupDrag = afterFirstView(() => import('./GroupDrag.vue'));

/** So many groups load beside the counts, and not after them. */
const FIRST_GROUPS = 2;

/** It must be keyed by its grouping. Its slot is for when there is no task. */
const { project, grouping, filter } = defineProps<{
  project: ProjectDetailFragment;
  grouping: Grouping | undefined;
  filter: TaskFilter;
  orderBy: TaskOrder;
  nests: boolean;
}>();
const scroller = useTemplateRef('scroller');
const groups = useListGroups(project.id, grouping, () => filter);
const last = computed(() => groups.all.findLast(({ count, isFolded }) => count > 0 && !isFolded));
const aim = shallowRef<string>();
</script>

<template>
  <div class="relative flex min-h-0 flex-1 flex-col">
    <template v-if="groups.total === 0">
      <slot v-if="groups.isExact" />
      <LoadState v-else :error="groups.error" @retry="groups.retry" />
    </template>
    <div
      ref="scroller"
      data-scroller
      class="isolate min-h-0 scroll-pt-9 overflow-y-auto [overflow-anchor:none]"
      :class="groups.total === 0 ? 'h-0' : 'flex-1'"
    >
      <div data-series="groups">
        <TaskGroup
          v-for="(group, index) in groups.all"
          :key="group.key ?? ''"
          :class="{ 'bg-accent-soft *:first:bg-accent-soft': aim === (group.key ?? '') }"
          :group="group"
          :order-by="orderBy"
          :nests="nests"
          :is-first="index < FIRST_GROUPS"
          :is-last="group === last"
          :is-exact="groups.isExact"
          :can-add="project.permissions.contribute"
        />
      </div>
    </div>
    <GroupDrag v-if="grouping" :groups="groups.all" :scroller="scroller" @aim="aim = $event" />
  </div>
</template>
