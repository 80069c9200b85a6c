<script setup lang="ts">
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import LabelDot from './LabelDot.vue';

const { most = 3 } = defineProps<{ task: Pick<TaskSummaryFragment, 'labels'>; most?: number }>();
</script>

<template>
  <span v-for="label in task.labels.slice(0, most)" :key="label.id" class="chip max-w-36 gap-1.5">
    <LabelDot :color="label.color" /><span class="truncate">{{ label.name }}</span>
  </span>
  <span v-if="task.labels.length > most" class="chip shrink-0">+{{ task.labels.length - most }}</span>
</template>
