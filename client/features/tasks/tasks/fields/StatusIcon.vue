<script setup lang="ts">
import type { TaskStatus } from '@/shared/generated/graphql.ts';

const COLOURS: Record<TaskStatus, string> = {
  TODO: 'text-muted',
  IN_PROGRESS: 'text-progress',
  DONE: 'text-accent',
};

defineProps<{ status: TaskStatus; cancelled?: boolean }>();
</script>

<template>
  <svg
    viewBox="0 0 16 16"
    aria-hidden="true"
    class="size-4 shrink-0"
    :class="COLOURS[cancelled ? 'TODO' : status]"
    stroke-width="1.5"
  >
    <circle
      cx="8"
      cy="8"
      r="6.25"
      stroke="currentColor"
      :fill="status === 'DONE' ? 'currentColor' : 'none'"
    />
    <path v-if="status === 'IN_PROGRESS'" d="M8 4a4 4 0 0 1 0 8z" fill="currentColor" />
    <path
      v-if="status === 'DONE'"
      :d="cancelled ? 'm5.8 5.8 4.4 4.4m0-4.4-4.4 4.4' : 'm5.2 8.2 2 2 3.6-4'"
      class="fill-none stroke-surface"
      stroke-linecap="round"
      stroke-linejoin="round"
    />
  </svg>
</template>
