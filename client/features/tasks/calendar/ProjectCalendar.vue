<script setup lang="ts">
import { computed } from 'vue';
import { FilterBar, useComposer, useTaskFilter } from '@/features/tasks/tasks/index.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import TaskCalendar from './TaskCalendar.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const [composer, filters] = [useComposer(), useTaskFilter()];
const filter = computed(() => ({ ...filters.filter, projectId: project.id }));
</script>

<template>
  <FilterBar :project-id="project.id" />
  <TaskCalendar
    :filter="filter"
    :can-add="project.permissions.contribute"
    @add="composer.open({ dueDate: $event })"
  />
</template>
