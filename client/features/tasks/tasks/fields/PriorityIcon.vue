<script setup lang="ts">
import type { TaskPriority } from '@/shared/generated/graphql.ts';
import { PRIORITIES } from '../enums.ts';

defineProps<{ priority: TaskPriority }>();
</script>

<template>
  <svg
    viewBox="0 0 16 16"
    aria-hidden="true"
    class="size-4 shrink-0 fill-current"
    :class="priority === 'HIGH' ? 'text-danger' : 'text-muted'"
  >
    <rect
      v-for="(level, index) in PRIORITIES"
      :key="level"
      :x="2 + 4.5 * index"
      :y="9 - 3 * index"
      width="3"
      :height="4.5 + 3 * index"
      rx="1"
      :opacity="index <= PRIORITIES.indexOf(priority) ? 1 : 0.25"
    />
  </svg>
</template>
