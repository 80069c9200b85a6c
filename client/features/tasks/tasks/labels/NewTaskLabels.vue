<script setup lang="ts">
import { xorBy } from 'es-toolkit';
import { useLabels } from '@/features/projects/labels/index.ts';
import type { TaskLabelFragment } from '@/shared/generated/graphql.ts';
import type { TaskFields } from '../changes.ts';
import LabelPicker from './LabelPicker.vue';

const { projectId, fields } = defineProps<{ projectId: string; fields: TaskFields }>();
const emit = defineEmits<{ choose: [fields: Partial<TaskFields>] }>();
const labels = useLabels(projectId);

function toggle(edit: Record<string, TaskLabelFragment>): void {
  emit('choose', { labels: xorBy(fields.labels ?? [], Object.values(edit), ({ id }) => id) });
}
</script>

<template>
  <LabelPicker
    v-if="labels.all.length > 0"
    class="button-outline"
    :project-id="projectId"
    :chosen="fields.labels ?? []"
    :placeholder="$t('labels.title')"
    @toggle="toggle"
  />
</template>
