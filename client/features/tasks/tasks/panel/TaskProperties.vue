<script setup lang="ts">
import { computed, onBeforeUnmount, ref } from 'vue';
import { summaryOf } from '@/shared/api/failure.ts';
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import DayPicker from '@/shared/ui/DayPicker.vue';
import AssigneePicker from '../assignee/AssigneePicker.vue';
import { type TaskFields, updateTask } from '../changes.ts';
import { columnOptionsOf, priorityOptions, statusOptions } from '../fields/options.ts';
import PropertyRow from './PropertyRow.vue';

const { task } = defineProps<{ task: TaskDetailFragment }>();
const errors = ref<Partial<Record<keyof TaskFields, string>>>({});
let isMounted = true;
onBeforeUnmount(() => (isMounted = false));

// A column says its status too, so a project with more columns than statuses is offered those instead.
const columnOptions = computed(() => columnOptionsOf(task.project.columns));
/** Until the server answers a change of status, the task still names the column that it left. */
const columnId = computed(() => {
  const fitting = task.project.columns.filter(({ status }) => status === task.status);
  return (fitting.find(({ id }) => id === task.columnId) ?? fitting[0])?.id ?? task.columnId;
});

function set<Name extends keyof TaskFields>(name: Name, value: TaskFields[Name]): void {
  errors.value[name] = undefined;
  const column = name === 'columnId' ? task.project.columns.find(({ id }) => id === value) : undefined;
  updateTask(task.id, { [name]: value, ...(column && { status: column.status }) }).catch((error: unknown) => {
    if (isMounted) errors.value[name] = t('errors.notSaved', { reason: summaryOf(error) });
    else reportUnsaved(error);
  });
}
</script>

<template>
  <dl class="space-y-0.5">
    <PropertyRow :label="$t('tasks.status')" :error="errors.status ?? errors.columnId">
      <AppPicker
        v-if="columnOptions.length > statusOptions.length"
        :label="$t('tasks.status')"
        :options="columnOptions"
        :selected="[columnId]"
        :disabled="!task.permissions.update"
        @pick="set('columnId', $event)"
      />
      <AppPicker
        v-else
        :label="$t('tasks.status')"
        :options="statusOptions"
        :selected="[task.status]"
        :disabled="!task.permissions.update"
        @pick="set('status', $event)"
      />
    </PropertyRow>
    <PropertyRow :label="$t('tasks.priority')" :error="errors.priority">
      <AppPicker
        :label="$t('tasks.priority')"
        :options="priorityOptions"
        :selected="[task.priority]"
        :disabled="!task.permissions.update"
        @pick="set('priority', $event)"
      />
    </PropertyRow>
    <PropertyRow :label="$t('tasks.assignee')" :error="errors.assignee">
      <AssigneePicker
        :project-id="task.projectId"
        :person="task.assignee"
        :disabled="!task.permissions.update"
        @pick="set('assignee', $event)"
      />
    </PropertyRow>
    <PropertyRow
      v-if="task.startDate || (task.dueDate && task.permissions.update)"
      :label="$t('tasks.startDate')"
      :error="errors.startDate"
    >
      <DayPicker
        :label="$t('tasks.startDate')"
        :placeholder="$t('tasks.noStartDate')"
        :day="task.startDate"
        :disabled="!task.permissions.update"
        @pick="set('startDate', $event)"
      />
    </PropertyRow>
    <PropertyRow :label="$t('tasks.dueDate')" :error="errors.dueDate">
      <DayPicker
        :label="$t('tasks.dueDate')"
        :placeholder="$t('tasks.noDueDate')"
        :day="task.dueDate"
        :disabled="!task.permissions.update"
        @pick="set('dueDate', $event)"
      />
    </PropertyRow>
    <ExtensionPoint name="task.property" :task="task" />
  </dl>
</template>
