<script setup lang="ts">
import { FilterPicker, useTaskFilter } from '@/features/tasks/tasks/index.ts';
import { useLabels } from './useLabels.ts';

const { projectId } = defineProps<{ projectId: string }>();
const [labels, filters] = [useLabels(projectId), useTaskFilter()];
</script>

<template>
  <FilterPicker
    v-if="labels.all.length > 0"
    v-model="filters.label"
    :label="$t('labels.one')"
    :options="labels.options"
    multiple
    searchable
  />
</template>
