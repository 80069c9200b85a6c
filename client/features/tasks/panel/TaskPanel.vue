<script setup lang="ts">
import { X } from '@lucide/vue';
import { useQuery } from '@vue/apollo-composable';
import { computed } from 'vue';
import { ProjectMark, projectPath } from '@/features/projects/index.ts';
import { explain } from '@/shared/api/failure.ts';
import { formatInstant } from '@/shared/dates.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { TaskDocument } from '@/shared/generated/graphql.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import InlineMarkdown from '@/shared/ui/InlineMarkdown.vue';
import InlineTitle from '@/shared/ui/InlineTitle.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import { updateTask } from '../changes.ts';
import TaskMenu from './TaskMenu.vue';
import TaskProperties from './TaskProperties.vue';

const { taskId } = defineProps<{ taskId: string }>();
defineEmits<{ close: [] }>();

const { result, error, restart } = useQuery(TaskDocument, { id: taskId });
const task = computed(() =>
  error.value && explain(error.value).code === 'NOT_FOUND' ? undefined : result.value?.task,
);
</script>

<template>
  <div class="flex h-12.25 shrink-0 items-center gap-1 border-b ps-5 pe-3">
    <RouterLink
      v-if="task"
      :to="projectPath(task.project.id)"
      class="flex min-w-0 items-center gap-2 text-muted hover:text-ink"
    >
      <ProjectMark :name="task.project.name" /><span class="truncate">{{ task.project.name }}</span>
    </RouterLink>
    <span class="flex-1" />
    <TaskMenu v-if="task" :task="task" @deleted="$emit('close')" />
    <IconButton :icon="X" :label="$t('common.close')" @click="$emit('close')" />
  </div>
  <div v-if="task" class="space-y-5 overflow-y-auto p-5 pt-4">
    <InlineTitle
      :label="$t('tasks.title')"
      :draft-key="`${taskId}.title`"
      :saved="task.title"
      :save="(title) => updateTask(taskId, { title })"
      :readonly="!task.permissions.update"
    />
    <TaskProperties :task="task" />
    <InlineMarkdown
      :draft-key="`${taskId}.description`"
      :saved="task.description ?? ''"
      :save="(text) => updateTask(taskId, { description: text || null })"
      :readonly="!task.permissions.update"
    />
    <ExtensionPoint name="task.section" :task="task" />
    <div class="space-y-1 border-t pt-4 text-xs text-muted">
      <p>{{ $t('tasks.createdBy', { name: task.creator.name, date: formatInstant(task.createdAt) }) }}</p>
      <p v-if="task.completedAt">{{ $t('tasks.completed', { date: formatInstant(task.completedAt) }) }}</p>
    </div>
  </div>
  <LoadState v-else :error="error" @retry="restart" />
</template>
