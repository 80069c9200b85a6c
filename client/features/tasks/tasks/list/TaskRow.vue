<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { FieldBadges } from '../fields/FieldBadges.ts';
import FieldButton from '../fields/FieldButton.vue';
import FieldIcon from '../fields/FieldIcon.vue';
import PriorityIcon from '../fields/PriorityIcon.vue';
import ProjectName from '../fields/ProjectName.vue';
import StatusButton from '../fields/StatusButton.vue';
import { useShownFields } from '../fields/useShownFields.ts';
import SelectBox from '../selection/SelectBox.vue';
import TaskTitle from './TaskTitle.vue';

/** `depth` indents a subtask under its parent. */
const { depth = 0 } = defineProps<{
  task: TaskSummaryFragment;
  siblings: readonly { id: string }[];
  depth?: number;
}>();
const shown = useShownFields();
const title = useTemplateRef('title');
</script>

<template>
  <div
    class="group relative flex min-h-10 items-center gap-1 border-b border-line/60 px-2 py-1 select-none [-webkit-touch-callout:none] hover:bg-hover has-checked:bg-accent-soft has-aria-[current=true]:bg-active"
  >
    <SelectBox :task="task" :siblings="siblings" />
    <span v-if="shown.has('identifier')" class="hidden min-w-15 text-xs text-muted tabular-nums @lg:block">{{
      task.identifier
    }}</span>
    <StatusButton :task="task" :style="{ marginInlineStart: `${depth * 1.25}rem` }" />
    <div
      class="flex min-w-0 flex-1 flex-col items-start gap-x-3 gap-y-1 @max-lg:py-1 @lg:flex-row @lg:items-center"
    >
      <TaskTitle
        ref="title"
        :task="task"
        :siblings="siblings"
        class="flex-1 @max-lg:line-clamp-2 @lg:min-w-1/4 @lg:truncate @lg:text-left"
      />
      <!-- On one short line, as beside an open task, marks give up the words that they call optional. -->
      <div
        class="flex max-w-full min-w-0 items-center gap-1 @max-lg:flex-wrap @lg:-m-0.5 @lg:justify-end @lg:overflow-hidden @lg:p-0.5 @lg:@max-3xl:**:data-optional:sr-only"
      >
        <button
          v-if="task.permissions.update"
          type="button"
          class="button button-on-hover z-10 order-first"
          :aria-label="$t('tasks.rename')"
          :title="$t('tasks.rename')"
          @click="title?.rename"
        >
          <Pencil />
        </button>
        <span
          v-if="task.identifier && shown.has('identifier')"
          class="me-0.5 text-xs text-muted @lg:hidden"
          >{{ task.identifier }}</span
        >
        <span v-if="task.archived" class="chip">{{ $t('tasks.archived') }}</span>
        <FieldBadges
          editable
          :task="task"
          :except="depth > 0 && !task.subtaskProgress ? ['dueDate', 'parentId'] : ['dueDate']"
        />
        <FieldButton v-if="shown.has('dueDate')" field="dueDate" :task="task" />
        <ProjectName
          :project="task.project"
          class="max-w-36 min-w-8 @max-lg:flex-[1_0_2.5rem] @lg:mx-1 @3xl:w-32 @3xl:shrink-0"
        />
      </div>
    </div>
    <FieldIcon
      v-if="shown.has('priority')"
      field="priority"
      :task="task"
      :value="$t(`priority.${task.priority}`)"
    >
      <PriorityIcon :priority="task.priority" />
    </FieldIcon>
    <FieldIcon
      v-if="shown.has('assigneeId')"
      field="assigneeId"
      :task="task"
      :value="task.assignee?.name ?? $t('users.nobody')"
    >
      <UserAvatar :person="task.assignee" />
    </FieldIcon>
  </div>
</template>
