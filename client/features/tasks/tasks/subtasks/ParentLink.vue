<script setup lang="ts">
import { X } from '@lucide/vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import IconButton from '@/shared/ui/IconButton.vue';

defineProps<{ task: TaskSummaryFragment; disabled?: boolean }>();
defineEmits<{ detach: [] }>();
</script>

<template>
  <div v-if="task.parent" class="flex max-w-full">
    <RouterLink class="button button-value" :to="{ query: { ...$route.query, task: task.parent.id } }">
      <span class="text-xs text-muted tabular-nums">{{ task.parent.identifier }}</span><span
        dir="auto"
        class="truncate"
        >{{ task.parent.title }}</span
      >
    </RouterLink>
    <IconButton v-if="!disabled" :icon="X" :label="$t('subtasks.detach')" @click="$emit('detach')" />
  </div>
</template>
