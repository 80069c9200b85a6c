<script setup lang="ts">
import { computed } from 'vue';
import { useLabels } from '@/features/projects/labels/index.ts';
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { updateTask } from '../changes.ts';
import { partsOf } from '../fields/parts.ts';
import PropertyRow from './PropertyRow.vue';

const { task } = defineProps<{ task: TaskDetailFragment }>();
const labels = useLabels(task.projectId);
const shown = computed(() => {
  const offersLabels = labels.canManage || (labels.all.length > 0 && task.permissions.update);
  return partsOf('property').filter(([, { isShown }]) => isShown?.(task, { offersLabels }) ?? true);
});
</script>

<template>
  <dl class="space-y-0.5">
    <PropertyRow v-for="[name, { label, control }] in shown" :key="name" :label="$t(label)">
      <component
        :is="control(task, (edit) => updateTask(task.id, edit))"
        :disabled="!task.permissions.update"
      />
    </PropertyRow>
  </dl>
</template>
