<script setup lang="ts">
import FilterPicker from '../list/FilterPicker.vue';
import { useTaskFilter } from '../list/useTaskFilter.ts';
import { useLabels } from '@/features/projects/labels/index.ts';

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
