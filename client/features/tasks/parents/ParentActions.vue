<script setup lang="ts">
import { IndentDecrease, IndentIncrease } from '@lucide/vue';
import { shallowRef } from 'vue';
import { offerTaskActions, type TaskAction, updateTasks } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ParentDialog from './ParentDialog.vue';

const adopted = shallowRef<Task[]>();

offerTaskActions((tasks) => {
  if (!tasks.every(({ permissions, trashedAt }) => permissions.update && !trashedAt)) return [];
  const subtaskIds = tasks.filter(({ parent }) => parent?.trashedAt === null).map(({ id }) => id);
  const actions: TaskAction[] = [];
  // A parent is of the same project as its subtasks.
  if (tasks.every(({ projectId }) => projectId === tasks[0]?.projectId))
    actions.push({
      label: t('parents.choose', tasks.length),
      icon: IndentIncrease,
      run: () => (adopted.value = tasks),
    });
  if (subtaskIds.length > 0) {
    const run = (): unknown => updateTasks(subtaskIds, { parent: null });
    actions.push({ label: t('parents.detach', subtaskIds.length), icon: IndentDecrease, run });
  }
  return actions;
});
</script>

<template>
  <ParentDialog v-if="adopted" :tasks="adopted" @close="adopted = undefined" />
</template>
