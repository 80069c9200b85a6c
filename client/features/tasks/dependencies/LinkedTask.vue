<script setup lang="ts">
import { X } from '@lucide/vue';
import { ProjectName, TaskStatus } from '@/features/tasks/tasks/index.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import type { LinkedTaskFragment } from '@/shared/generated/graphql.ts';
import IconButton from '@/shared/ui/IconButton.vue';

defineProps<{ task: LinkedTaskFragment; removable: boolean }>();
defineEmits<{ remove: [] }>();
</script>

<template>
  <div class="group -mx-2 flex items-center">
    <ExtensionPoint name="project.linked" :project="task.project" />
    <RouterLink
      :to="{ query: { ...$route.query, task: task.id } }"
      class="button button-value flex-1"
      :aria-current="false"
      :title="task.title"
    >
      <TaskStatus :task="task" />
      <span class="text-xs text-muted tabular-nums">{{ task.identifier }}</span>
      <span dir="auto" class="truncate" :class="{ 'text-muted': task.status === 'DONE' }">{{
        task.title
      }}</span>
      <ProjectName :project="task.project" class="max-w-1/3 shrink-0" />
    </RouterLink>
    <IconButton
      v-if="removable"
      class="group-focus-within:opacity-100 group-hover:opacity-100 pointer-fine:opacity-0"
      :icon="X"
      :label="$t('dependencies.remove', { name: task.identifier })"
      @click="$emit('remove')"
    />
  </div>
</template>
