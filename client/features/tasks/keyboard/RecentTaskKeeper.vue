<script setup lang="ts">
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { rememberTask } from './recentTasks.ts';

const { task } = defineProps<{ task: TaskDetailFragment }>();
rememberTask(task.id);
</script>

<template>
  <slot />
</template>
