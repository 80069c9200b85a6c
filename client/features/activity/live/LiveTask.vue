<script setup lang="ts">
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { followProject } from './followProject.ts';

// A task can be open outside its project, as in My tasks.
const { task } = defineProps<{ task: TaskDetailFragment }>();
followProject(task.project);
</script>

<template>
  <slot />
</template>
