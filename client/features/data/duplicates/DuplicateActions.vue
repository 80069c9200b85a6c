<script setup lang="ts">
import { Copy, CopyPlus } from '@lucide/vue';
import { offerTaskActions } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { duplicateTasks } from './changes.ts';

const openTask = useUrlParam('task');

/** The copy takes the place of an original that is open, as it is the one that will be edited next. */
async function duplicate(tasks: Task[], withSubtasks: boolean): Promise<void> {
  try {
    const copyIds = await duplicateTasks(tasks, withSubtasks);
    if (tasks.length === 1 && openTask.value === tasks[0]?.id) openTask.value = copyIds[0] ?? '';
  } catch (error) {
    reportUnsaved(error);
  }
}

offerTaskActions((tasks) => {
  if (!tasks.every(({ permissions, trashedAt }) => permissions.update && !trashedAt)) return [];
  const alone = { label: t('duplicates.task'), icon: Copy, run: () => duplicate(tasks, false) };
  const whole = { label: t('duplicates.withSubtasks'), icon: CopyPlus, run: () => duplicate(tasks, true) };
  return tasks.some(({ subtaskProgress }) => subtaskProgress) ? [alone, whole] : [alone];
});
</script>

<template>
  <slot />
</template>
