<script setup lang="ts">
import type { TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { entries } from '@/shared/outbox/store.ts';
import RefusedChange from './RefusedChange.vue';

defineProps<{ task: TaskDetailFragment }>();
</script>

<template>
  <template v-for="entry in entries" :key="entry.id">
    <div v-if="entry.refusal && entry.taskIds.includes(task.id)" role="alert" class="rounded-lg border p-3">
      <p v-if="!entry.text" dir="auto" class="mb-1 truncate font-medium">{{ entry.label }}</p>
      <RefusedChange :entry="entry" :refusal="entry.refusal" />
    </div>
  </template>
</template>
