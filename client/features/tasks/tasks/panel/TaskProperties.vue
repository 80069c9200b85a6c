<script setup lang="ts">
import { computed, onBeforeUnmount, ref } from 'vue';
import { useLabels } from '@/features/projects/labels/index.ts';
import { summaryOf } from '@/shared/api/failure.ts';
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import { type TaskEdit, updateTask } from '../changes.ts';
import { partsOf } from '../fields/parts.ts';
import type { FieldName } from '../fields/taskFields.ts';
import PropertyRow from './PropertyRow.vue';

const { task } = defineProps<{ task: TaskDetailFragment }>();
const errors = ref<Partial<Record<FieldName, string>>>({});
let isMounted = true;
onBeforeUnmount(() => (isMounted = false));

const labels = useLabels(task.projectId);
const shown = computed(() => {
  const offersLabels = labels.canManage || (labels.all.length > 0 && task.permissions.update);
  return partsOf('property').filter(([, { isShown }]) => isShown?.(task, { offersLabels }) ?? true);
});

function save(name: FieldName, edit: TaskEdit): void {
  errors.value[name] = undefined;
  updateTask(task.id, edit).catch((error: unknown) => {
    if (isMounted) errors.value[name] = t('errors.notSaved', { reason: summaryOf(error) });
    else reportUnsaved(error);
  });
}
</script>

<template>
  <dl class="space-y-0.5">
    <PropertyRow
      v-for="[name, { label, control }] in shown"
      :key="name"
      :label="$t(label)"
      :error="errors[name]"
    >
      <component :is="control(task, (edit) => save(name, edit))" :disabled="!task.permissions.update" />
    </PropertyRow>
  </dl>
</template>
