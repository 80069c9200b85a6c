<script setup lang="ts">
import { useComposer } from '@/features/tasks/tasks/index.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import TaskCalendar from './TaskCalendar.vue';

defineProps<{ filter: TaskFilter }>();
const composer = useComposer();
</script>

<template>
  <TaskCalendar :filter="filter" can-add @add="composer.open({ dueDate: $event })" />
</template>
