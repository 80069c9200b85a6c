<script setup lang="ts">
import { PersonPicker } from '@/features/users/index.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import { type TaskFields, updateTask } from '../changes.ts';
import DueChip from '../fields/DueChip.vue';
import { priorityOptions, statusOptions } from '../fields/options.ts';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const set = (fields: Partial<TaskFields>): Promise<void> => updateTask(task.id, fields).catch(reportUnsaved);
</script>

<template>
  <div
    class="relative flex min-h-10 items-center gap-1 border-b border-line/60 px-2 py-1 hover:bg-hover lg:px-3"
    :class="{ 'bg-active!': $route.query.task === task.id }"
  >
    <AppPicker
      class="z-10"
      icon-only
      :label="$t('tasks.status')"
      :options="statusOptions"
      :selected="[task.status]"
      :disabled="!task.permissions.update"
      @pick="set({ status: $event })"
    />
    <div
      class="flex min-w-0 flex-1 flex-col items-start gap-x-3 gap-y-1 @max-lg:py-1 @lg:flex-row @lg:items-center"
    >
      <RouterLink
        :to="{ query: { ...$route.query, task: task.id } }"
        :aria-current="$route.query.task === task.id"
        class="line-clamp-2 min-w-0 flex-1 wrap-anywhere outline-none after:absolute after:inset-0 focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent @lg:line-clamp-1"
        :class="task.status === 'DONE' ? 'text-muted' : 'font-medium'"
      >
        {{ task.title }}
      </RouterLink>
      <DueChip v-if="task.dueDate" :day="task.dueDate" :done="task.status === 'DONE'" />
    </div>
    <AppPicker
      class="z-10"
      icon-only
      :label="$t('tasks.priority')"
      :options="priorityOptions"
      :selected="[task.priority]"
      :disabled="!task.permissions.update"
      @pick="set({ priority: $event })"
    />
    <PersonPicker
      class="z-10"
      icon-only
      optional
      :label="$t('tasks.assignee')"
      :person="task.assignee"
      :disabled="!task.permissions.update"
      @pick="set({ assignee: $event })"
    />
  </div>
</template>
