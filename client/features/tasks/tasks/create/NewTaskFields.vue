<script setup lang="ts">
import type { Failure } from '@/shared/api/failure.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import DayPicker from '@/shared/ui/DayPicker.vue';
import FieldError from '@/shared/ui/FieldError.vue';
import AssigneePicker from '../assignee/AssigneePicker.vue';
import type { TaskFields } from '../changes.ts';
import { priorityOptions } from '../fields/options.ts';
import StatusPicker from '../fields/StatusPicker.vue';
import type { Line } from './lines.ts';

/** The pickers for one project. Where the title is one `line`, they show what its words set. */
defineProps<{ projectId: string; draft: TaskFields; line?: Line; failure?: Failure }>();
defineEmits<{ choose: [fields: Partial<TaskFields>] }>();
</script>

<template>
  <StatusPicker
    class="button-outline"
    :project-id="projectId"
    :status="draft.status"
    :column-id="draft.columnId"
    @pick="$emit('choose', $event)"
  />
  <AppPicker
    class="button-outline"
    :label="$t('tasks.priority')"
    :options="priorityOptions"
    :selected="[line?.priority ?? draft.priority]"
    @pick="$emit('choose', { priority: $event })"
  />
  <AssigneePicker
    class="button-outline"
    :project-id="projectId"
    :person="line?.assignee ?? draft.assignee"
    @pick="$emit('choose', { assignee: $event })"
  />
  <div>
    <DayPicker
      class="button-outline"
      :label="$t('tasks.dueDate')"
      :day="line?.dueDate ?? draft.dueDate"
      @pick="$emit('choose', { dueDate: $event })"
    />
    <FieldError :message="failure?.fields.dueDate" />
  </div>
  <ExtensionPoint
    name="composer.field"
    :project-id="projectId"
    :fields="{ ...draft, labels: line?.labels.length ? line.labels : draft.labels }"
    @choose="$emit('choose', $event)"
  />
</template>
