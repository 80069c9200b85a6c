<script setup lang="ts">
import { computed } from 'vue';
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import type { TaskEdit } from '../changes.ts';
import { columnOptionsOf, statusOptions } from './options.ts';

/** A column says its status too, so a project with more columns than statuses is offered those instead. */
const { task } = defineProps<{ task: TaskDetailFragment }>();
const emit = defineEmits<{ pick: [edit: TaskEdit] }>();

/** Until the server answers a change of status, the task still names the column that it left. */
const current = computed(() => {
  const fitting = task.project.columns.filter(({ status }) => status === task.status);
  return (fitting.find(({ id }) => id === task.columnId) ?? fitting[0])?.id ?? task.columnId;
});

function pickColumn(columnId: string): void {
  emit('pick', { columnId, status: task.project.columns.find(({ id }) => id === columnId)?.status });
}
</script>

<template>
  <AppPicker
    v-if="task.project.columns.length > statusOptions.length"
    :label="$t('tasks.status')"
    :options="columnOptionsOf(task.project.columns)"
    :selected="[current]"
    @pick="pickColumn"
  />
  <AppPicker
    v-else
    :label="$t('tasks.status')"
    :options="statusOptions"
    :selected="[task.status]"
    @pick="emit('pick', { status: $event })"
  />
</template>
