<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import TaskCalendar from './TaskCalendar.vue';

const MyNewTask = defineAsyncComponent(() => import('./MyNewTask.vue'));

defineProps<{ filter: TaskFilter }>();
const addingOn = ref<string>();
</script>

<template>
  <TaskCalendar :filter="filter" can-add @add="addingOn = $event" />
  <MyNewTask v-if="addingOn" :day="addingOn" @close="addingOn = undefined" />
</template>
