<script setup lang="ts">
import { X } from '@lucide/vue';
import PropertyRow from '../panel/PropertyRow.vue';
import { updateTask } from '../changes.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import IconButton from '@/shared/ui/IconButton.vue';

defineProps<{ task: TaskSummaryFragment }>();
</script>

<template>
  <PropertyRow v-if="task.parent && !task.parent.trashedAt" :label="$t('subtasks.parent')">
    <div class="flex max-w-full">
      <RouterLink class="button button-value" :to="{ query: { ...$route.query, task: task.parent.id } }">
        <span class="text-xs text-muted tabular-nums">{{ task.parent.identifier }}</span><span
          dir="auto"
          class="truncate"
          >{{ task.parent.title }}</span
        >
      </RouterLink>
      <IconButton
        v-if="task.permissions.update"
        :icon="X"
        :label="$t('subtasks.detach')"
        @click="updateTask(task.id, { parent: null }).catch(reportUnsaved)"
      />
    </div>
  </PropertyRow>
</template>
