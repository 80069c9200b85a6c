<script setup lang="ts">
import { CornerDownRight } from '@lucide/vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import ProgressChip from './ProgressChip.vue';

defineProps<{ task: TaskSummaryFragment }>();
</script>

<template>
  <span
    v-if="task.parent && !task.parent.trashedAt"
    role="img"
    class="chip shrink-0"
    :aria-label="$t('subtasks.of', { name: task.parent.title })"
  >
    <CornerDownRight class="size-3" /><span data-optional>{{ task.parent.identifier }}</span>
  </span>
  <ProgressChip v-if="task.subtaskProgress" :progress="task.subtaskProgress" />
</template>
