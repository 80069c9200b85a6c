<script setup lang="ts">
import PropertyRow from '../panel/PropertyRow.vue';
import { updateTask } from '../changes.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import LabelPicker from './LabelPicker.vue';
import { useLabels } from '@/features/projects/labels/index.ts';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const labels = useLabels(task.projectId);
</script>

<template>
  <PropertyRow
    v-if="task.labels.length > 0 || labels.canManage || (labels.all.length > 0 && task.permissions.update)"
    :label="$t('labels.title')"
  >
    <LabelPicker
      :project-id="task.projectId"
      :chosen="task.labels"
      :placeholder="$t('labels.none')"
      :disabled="!task.permissions.update"
      @toggle="updateTask(task.id, $event).catch(reportUnsaved)"
    />
  </PropertyRow>
</template>
