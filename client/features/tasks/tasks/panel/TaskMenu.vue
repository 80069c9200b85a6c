<script setup lang="ts">
import { Archive, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import type { Action } from '@/shared/ui/option.ts';
import { deleteTasks, updateTasks } from '../changes.ts';
import { offeredActions } from '../selection/actions.ts';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const emit = defineEmits<{ deleted: [] }>();

function remove(): void {
  void deleteTasks([task.id]);
  emit('deleted');
}

const toggleArchived = (): unknown => updateTasks([task.id], { archived: !task.archived });

const actions = computed((): Action[] => [
  ...offeredActions([task]),
  ...(task.permissions.update
    ? [{ label: t(task.archived ? 'tasks.unarchive' : 'tasks.archive'), icon: Archive, run: toggleArchived }]
    : []),
  ...(task.permissions.delete ? [{ label: t('tasks.delete'), icon: Trash2, run: remove }] : []),
]);
</script>

<template>
  <ActionMenu :label="$t('tasks.actions')" :actions="actions" />
</template>
