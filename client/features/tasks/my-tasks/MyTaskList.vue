<script setup lang="ts">
import { CircleCheckBig } from '@lucide/vue';
import { offerForSelection, TaskRow, useTaskList } from '@/features/tasks/tasks/index.ts';
import { today } from '@/shared/dates.ts';
import type { TaskFilter, TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';

const { filter } = defineProps<{ filter: TaskFilter }>();
const list = useTaskList(() => ({ filter, orderBy: { field: 'DUE_DATE', direction: 'ASC' } }));
offerForSelection(() => list.tasks);

function groupOf(task: TaskSummaryFragment | undefined): string | undefined {
  if (!task?.dueDate) return task && 'undated';
  if (task.dueDate === today.value) return 'today';
  return task.dueDate < today.value ? 'overdue' : 'upcoming';
}
</script>

<template>
  <LoadState v-if="!list.tasks" :error="list.error" @retry="list.retry" />
  <VirtualList
    v-else-if="list.tasks.length > 0"
    v-slot="{ item, index }"
    :items="list.tasks"
    :row-height="41"
    :label="$t('tasks.tasks')"
    @near-end="list.loadMore"
  >
    <h2
      v-if="groupOf(item) !== groupOf(list.tasks[index - 1])"
      class="border-b bg-canvas px-5 py-2 text-xs font-medium"
      :class="{ 'text-danger': groupOf(item) === 'overdue' }"
    >
      {{ $t(`myTasks.${groupOf(item)}`) }}
    </h2>
    <TaskRow :task="item" :siblings="list.tasks" />
  </VirtualList>
  <EmptyState v-else :icon="CircleCheckBig" :title="$t('myTasks.empty')" :hint="$t('myTasks.emptyHint')" />
</template>
