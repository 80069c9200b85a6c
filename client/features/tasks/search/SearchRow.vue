<script setup lang="ts">
import { AlignLeft, MessageSquare } from '@lucide/vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { ProjectMark } from '@/features/projects/projects/index.ts';
import {
  DueChip,
  FieldIcon,
  PriorityIcon,
  SelectBox,
  StatusButton,
  TaskTitle,
} from '@/features/tasks/tasks/index.ts';
import type { ExcerptFragment, TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { MarkedText } from './MarkedText.ts';

defineProps<{
  task: TaskSummaryFragment;
  siblings: readonly { id: string }[];
  search: string;
  excerpt?: ExcerptFragment | null;
}>();
</script>

<template>
  <div
    class="group relative flex items-start gap-1 border-b border-line/60 p-2 [-webkit-touch-callout:none] hover:bg-hover has-checked:bg-accent-soft has-aria-[current=true]:bg-active pointer-coarse:select-none"
  >
    <SelectBox :task="task" :siblings="siblings" />
    <div class="-my-1 flex pointer-coarse:-my-1.5"><StatusButton :task="task" /></div>
    <div class="flex min-w-0 flex-1 flex-wrap items-center gap-x-3">
      <TaskTitle
        :task="task"
        :siblings="siblings"
        class="line-clamp-2 w-full py-0.5 text-left @2xl:w-auto @2xl:flex-1"
      >
        <MarkedText :text="task.title" :search="search" />
      </TaskTitle>
      <div class="order-last flex h-6 max-w-full items-center gap-2 text-xs text-muted @2xl:order-none">
        <span v-if="task.archived" class="chip shrink-0">{{ $t('tasks.archived') }}</span>
        <DueChip
          v-if="task.dueDate"
          class="@max-2xl:order-last"
          :day="task.dueDate"
          :done="task.status === 'DONE'"
        />
        <span class="flex max-w-48 min-w-0 items-center gap-1.5 @2xl:w-36">
          <ProjectMark :name="task.project.name" />
          <span dir="auto" class="truncate" :title="task.project.name">{{ task.project.name }}</span>
        </span>
        <span class="shrink-0 tabular-nums @2xl:min-w-15">{{ task.identifier }}</span>
      </div>
      <p v-if="excerpt" class="flex w-full gap-1.5 text-muted">
        <component :is="excerpt.source === 'COMMENT' ? MessageSquare : AlignLeft" class="mt-0.75 size-3.5" />
        <span class="sr-only">{{ $t(`search.sources.${excerpt.source}`) }}</span>
        <span dir="auto" class="line-clamp-2 wrap-anywhere @2xl:line-clamp-1">
          <MarkedText :text="excerpt.text" :search="search" />
        </span>
      </p>
    </div>
    <div class="-my-1 flex gap-1 pointer-coarse:-my-1.5">
      <FieldIcon field="priority" :task="task" :value="$t(`priority.${task.priority}`)">
        <PriorityIcon :priority="task.priority" />
      </FieldIcon>
      <FieldIcon field="assigneeId" :task="task" :value="task.assignee?.name ?? $t('users.nobody')">
        <UserAvatar :person="task.assignee" />
      </FieldIcon>
    </div>
  </div>
</template>
