<script setup lang="ts">
import { computed } from 'vue';
import { useLabels } from '@/features/projects/labels/index.ts';
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { updateTask } from '../changes.ts';
import { EDITORS } from '../fields/editors.ts';
import { partsOf } from '../fields/parts.ts';
import PropertyRow from './PropertyRow.vue';

const { task } = defineProps<{ task: TaskDetailFragment }>();
const labels = useLabels(task.projectId);
const shown = computed(() => {
  const offersLabels = labels.canManage || (labels.all.length > 0 && task.permissions.update);
  return partsOf('label').flatMap(([name, label]) => {
    const editor = EDITORS[name];
    return editor && editor.isShown?.(task, { offersLabels }) !== false ? { name, label, ...editor } : [];
  });
});
</script>

<template>
  <dl class="space-y-0.5">
    <PropertyRow v-for="{ name, label, property } in shown" :key="name" :label="$t(label)">
      <component
        :is="property(task, (edit) => updateTask(task.id, edit))"
        :disabled="!task.permissions.update"
      />
    </PropertyRow>
  </dl>
</template>
