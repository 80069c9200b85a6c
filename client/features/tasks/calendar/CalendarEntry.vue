<script setup lang="ts">
import { CalendarClock } from '@lucide/vue';
import { computed } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { PriorityIcon, ProjectName, SelectBox, TaskStatus, TaskLink } from '@/features/tasks/tasks/index.ts';
import { today } from '@/shared/dates.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { isolate } from '@/shared/text.ts';

/** One line, or a small card where it is `roomy`. */
const { task } = defineProps<{ task: Task; siblings: readonly Task[]; roomy?: boolean }>();

const isOverdue = computed(
  () => task.status !== 'DONE' && task.dueDate !== null && task.dueDate < today.value,
);
</script>

<template>
  <div
    class="group @container relative rounded-md border bg-raised px-1.5 [-webkit-touch-callout:none] hover:border-line-strong has-checked:border-accent has-aria-[current=true]:border-accent"
    :class="roomy ? 'py-1.5' : 'text-xs'"
    :title="`${task.identifier} ${isolate(task.title)}\n${task.project.name}`"
  >
    <div class="flex items-center gap-x-1.5 gap-y-1" :class="roomy ? 'flex-wrap' : 'h-5.5'">
      <TaskStatus :task="task" :class="{ 'size-3.5!': !roomy }" />
      <TaskLink
        :task="task"
        :siblings="siblings"
        class="flex-1"
        :class="roomy ? 'line-clamp-3 @max-3xs:order-first @max-3xs:basis-full' : 'truncate'"
      />
      <span v-if="isOverdue" role="img" :aria-label="$t('myTasks.overdue')">
        <CalendarClock class="size-3! text-danger" />
      </span>
      <template v-if="roomy">
        <span
          class="min-w-0 truncate text-xs text-muted tabular-nums @max-3xs:flex-1"
          :class="{ '@max-[7rem]:invisible': isOverdue }"
          >{{ task.identifier }}</span
        >
        <PriorityIcon :priority="task.priority" class="@max-[7rem]:hidden" />
        <span
          v-if="task.assignee"
          role="img"
          :aria-label="$t('common.labelled', { label: $t('tasks.assignee'), value: task.assignee.name })"
          ><UserAvatar :person="task.assignee"
        /></span>
        <ProjectName :project="task.project" class="basis-full" />
      </template>
    </div>
    <SelectBox
      v-if="task.permissions.update"
      class="absolute end-0 rounded-md bg-raised"
      :class="roomy ? 'top-1' : 'top-0 h-full!'"
      :task="task"
      :siblings="siblings"
    />
  </div>
</template>
