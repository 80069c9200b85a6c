<script setup lang="ts">
import { ChevronRight, X } from '@lucide/vue';
import { computed } from 'vue';
import { InlineMarkdown } from '@/features/projects/editor/index.ts';
import { ProjectMark, projectPath } from '@/features/projects/projects/index.ts';
import { cache, cacheVersion } from '@/shared/api/cache.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { explain } from '@/shared/api/failure.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { TaskDetailFragmentDoc, TaskDocument } from '@/shared/generated/graphql.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import InlineTitle from '@/shared/ui/InlineTitle.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import { rewordTask } from '../changes.ts';
import TaskMenu from './TaskMenu.vue';
import TaskProperties from './TaskProperties.vue';

const { taskId } = defineProps<{ taskId: string }>();
defineEmits<{ close: [] }>();

const { result, error, restart } = useQuery(TaskDocument, { id: taskId });
const DETAIL = { id: `Task:${taskId}`, fragment: TaskDetailFragmentDoc, fragmentName: 'TaskDetail' };
const task = computed(() => {
  // A list has read all but its description.
  const found = result.value?.task ?? (cacheVersion.value, cache.readFragment(DETAIL, true));
  // A task that is deleted while open stays on show, with whatever was being typed in it.
  if (found?.trashedAt)
    return { ...found, permissions: { ...found.permissions, update: false, delete: false } };
  return error.value && explain(error.value).code === 'NOT_FOUND' ? undefined : found;
});
</script>

<template>
  <div class="flex h-12.25 shrink-0 items-center gap-1 border-b ps-5 pe-3">
    <RouterLink
      v-if="task"
      :to="projectPath(task.project.id)"
      class="flex min-w-0 items-center gap-2 text-muted hover:text-ink"
    >
      <ProjectMark :name="task.project.name" /><span dir="auto" class="truncate">{{ task.project.name }}</span
      ><ChevronRight class="size-3" />
    </RouterLink>
    <span class="flex-1 ps-1 whitespace-nowrap text-muted">{{ task?.identifier }}</span>
    <ExtensionPoint v-if="task" name="task.action" :task="task" />
    <TaskMenu v-if="task" :task="task" @deleted="$emit('close')" />
    <IconButton :icon="X" :label="$t('common.close')" @click="$emit('close')" />
  </div>
  <!-- Its parts read and follow one project, so they start again if the task moves to another. -->
  <div v-if="task" :key="task.projectId" class="flex-1 space-y-4 overflow-y-auto p-5 pt-4">
    <p v-if="task.trashedAt || task.archived" role="status" class="rounded-md bg-hover px-3 py-2 text-muted">
      {{ $t(task.trashedAt ? 'tasks.inTrash' : 'tasks.isArchived') }}
    </p>
    <InlineTitle
      :label="$t('tasks.title')"
      :draft-key="`${taskId}.title`"
      :saved="task.title"
      :save="(title, base) => rewordTask(taskId, 'title', title, base)"
      :readonly="!task.permissions.update"
    />
    <ExtensionPoint name="task.notice" :task="task" />
    <TaskProperties :task="task" />
    <InlineMarkdown
      v-if="result"
      :task="task"
      :draft-key="`${taskId}.description`"
      :saved="result.task.description ?? ''"
      :save="(text, base) => rewordTask(taskId, 'description', text, base)"
      :readonly="!task.permissions.update"
    />
    <p v-else-if="isOffline" class="text-muted">{{ $t('tasks.descriptionNotHeld') }}</p>
    <LoadState v-else :error="error" @retry="restart" />
    <div class="flex flex-wrap gap-x-5 empty:hidden [&>.w-full]:mt-3 [&>.w-full]:mb-1">
      <ExtensionPoint name="task.part" :task="task" />
    </div>
    <ExtensionPoint name="task.section" :task="task" />
  </div>
  <LoadState v-else :error="error" @retry="restart" />
</template>
