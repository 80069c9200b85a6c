<script setup lang="ts">
import { UserAvatar } from '@/features/identity/users/index.ts';
import {
  DueChip,
  FieldBadges,
  PriorityIcon,
  SelectBox,
  TaskTitle,
  useShownFields,
} from '@/features/tasks/tasks/index.ts';
import type { Card } from './changes.ts';

defineProps<{ task: Card; siblings: readonly Card[] }>();
const shown = useShownFields();
</script>

<template>
  <div
    class="group relative rounded-md border bg-raised p-2.5 [-webkit-touch-callout:none] hover:border-line-strong has-checked:border-accent has-aria-[current=true]:border-accent"
  >
    <TaskTitle :task="task" :siblings="siblings" class="line-clamp-3" />
    <div class="mt-2 flex flex-wrap items-center gap-1 empty:hidden">
      <FieldBadges :task="task" :except="['dueDate']" />
    </div>
    <div class="mt-2 flex h-6 items-center gap-1.5 empty:hidden">
      <span
        v-if="shown.has('priority')"
        role="img"
        :aria-label="
          $t('common.labelled', { label: $t('tasks.priority'), value: $t(`priority.${task.priority}`) })
        "
        ><PriorityIcon :priority="task.priority"
      /></span>
      <span v-if="shown.has('identifier')" class="truncate text-xs text-muted tabular-nums">{{
        task.identifier
      }}</span>
      <span v-if="task.archived" class="chip">{{ $t('tasks.archived') }}</span>
      <DueChip
        v-if="task.dueDate && shown.has('dueDate')"
        :day="task.dueDate"
        :done="task.status === 'DONE'"
      />
      <span
        v-if="task.assignee && shown.has('assigneeId')"
        class="ms-auto"
        role="img"
        :aria-label="$t('common.labelled', { label: $t('tasks.assignee'), value: task.assignee.name })"
        ><UserAvatar :person="task.assignee"
      /></span>
    </div>
    <SelectBox class="absolute end-1 top-1.5 rounded bg-raised" :task="task" :siblings="siblings" />
  </div>
</template>
