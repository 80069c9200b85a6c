<script setup lang="ts">
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import AssigneePicker from '../assignee/AssigneePicker.vue';
import { type TaskEdit, updateTask } from '../changes.ts';
import DueChip from '../fields/DueChip.vue';
import { priorityOptions, statusOptions } from '../fields/options.ts';
import ProjectName from '../fields/ProjectName.vue';
import SelectBox from '../selection/SelectBox.vue';
import TaskLink from './TaskLink.vue';

const { task } = defineProps<{ task: TaskSummaryFragment; siblings: readonly { id: string }[] }>();
const set = (fields: TaskEdit): Promise<unknown> => updateTask(task.id, fields);
</script>

<template>
  <div
    class="group relative flex min-h-10 items-center gap-1 border-b border-line/60 px-2 py-1 select-none hover:bg-hover has-checked:bg-accent-soft has-aria-[current=true]:bg-active"
  >
    <SelectBox :task="task" :siblings="siblings" />
    <span class="hidden min-w-15 text-xs text-muted tabular-nums @lg:block">{{ task.identifier }}</span>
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
      <TaskLink
        :task="task"
        :siblings="siblings"
        class="flex-1 @max-lg:line-clamp-2 @lg:min-w-1/4 @lg:truncate @lg:text-left"
      />
      <!-- On one short line, as beside an open task, marks give up the words that they call optional. -->
      <div
        class="flex max-w-full min-w-0 items-center gap-1 @max-lg:flex-wrap @lg:justify-end @lg:overflow-hidden @lg:@max-3xl:**:data-optional:sr-only"
      >
        <span v-if="task.identifier" class="me-0.5 text-xs text-muted @lg:hidden">{{ task.identifier }}</span>
        <span v-if="task.archived" class="chip">{{ $t('tasks.archived') }}</span>
        <ExtensionPoint name="task.badge" :task="task" />
        <DueChip v-if="task.dueDate" :day="task.dueDate" :done="task.status === 'DONE'" />
        <ProjectName
          :project="task.project"
          class="max-w-36 min-w-8 @max-lg:flex-[1_0_2.5rem] @lg:mx-1 @3xl:w-32 @3xl:shrink-0"
        />
      </div>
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
    <AssigneePicker
      class="z-10"
      icon-only
      :project-id="task.projectId"
      :person="task.assignee"
      :disabled="!task.permissions.update"
      @pick="set({ assignee: $event })"
    />
  </div>
</template>
