<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { TaskOrder } from '@/shared/generated/graphql.ts';
import { formatNumber } from '@/shared/region.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import VirtualRows from '@/shared/ui/VirtualRows.vue';
import TaskRow from '../list/TaskRow.vue';
import { useTaskList } from '../list/useTaskList.ts';
import { offerForSelection } from '../selection/useSelection.ts';
import GroupHeader from './GroupHeader.vue';
import { flat, nested } from './nest.ts';
import { useIsNear } from './useIsNear.ts';
import type { ListGroup } from './useListGroups.ts';

const PAGE_SIZE = 50;
const ROW_HEIGHT = 41;
const MAX_INDENT = 4;

/** It loads once it is near the view, or at once if it `isFirst`. Only the one that `isLast` goes on loading as it scrolls. */
const { group, orderBy, nests, isFirst, isLast } = defineProps<{
  group: ListGroup;
  orderBy: TaskOrder;
  nests: boolean;
  isFirst: boolean;
  isLast: boolean;
  isExact: boolean;
  canAdd: boolean;
}>();

const isNear = useIsNear(useTemplateRef('section'), isFirst);
const isShown = (): boolean => isNear.value && !group.isFolded;
const list = useTaskList(() => ({ filter: group.filter, orderBy, first: PAGE_SIZE }), isShown);
const tasks = computed(() => (isShown() ? list.tasks : undefined));
const count = computed(() => {
  const loaded = tasks.value?.length ?? 0;
  return list.isWhole ? loaded : Math.max(loaded, group.count);
});
const rows = computed(() => (nests ? nested : flat)(tasks.value ?? []));
const inOrder = computed(() => rows.value.flatMap(({ task }) => task ?? []));
offerForSelection(() => inOrder.value);
</script>

<template>
  <section
    ref="section"
    :hidden="count === 0"
    :aria-label="group.label || undefined"
    :data-group="group.key ?? ''"
  >
    <GroupHeader
      v-if="group.label"
      class="sticky top-0 z-20 border-b border-line/60 bg-canvas"
      :group="group"
      :count="isExact || list.isWhole ? count : undefined"
      :can-add="canAdd"
    />
    <VirtualRows
      v-if="rows.length > 0"
      v-slot="{ item }"
      :items="rows"
      :row-height="ROW_HEIGHT"
      :label="$t('tasks.tasks')"
      @near-end="isLast && list.loadMore()"
    >
      <TaskRow
        v-if="item.task"
        :data-row="item.id"
        :task="item.task"
        :siblings="inOrder"
        :depth="Math.min(item.depth, MAX_INDENT)"
      />
      <RouterLink
        v-else
        class="flex h-8 items-center gap-3 border-b border-line/60 px-4 text-xs text-muted hover:bg-hover pointer-fine:ps-9"
        :aria-current="false"
        :to="{ query: { ...$route.query, task: item.id } }"
      >
        <span class="min-w-15 tabular-nums">{{ item.parent.identifier }}</span>
        <span dir="auto" class="truncate">{{ item.parent.title }}</span>
      </RouterLink>
    </VirtualRows>
    <div
      v-else-if="!group.isFolded && count > 0"
      class="flex flex-col"
      :style="{ minHeight: `${Math.min(count, PAGE_SIZE) * ROW_HEIGHT}px` }"
    >
      <LoadState v-if="list.error" class="flex-none!" :error="list.error" @retry="list.retry" />
    </div>
    <button
      v-if="tasks && list.hasMore"
      type="button"
      class="button my-1 ms-2 font-normal text-muted"
      @click="list.loadMore"
    >
      {{ $t('groups.showMore', { shown: formatNumber(tasks.length), count: formatNumber(count) }) }}
    </button>
  </section>
</template>
