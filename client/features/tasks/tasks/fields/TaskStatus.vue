<script setup lang="ts">
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { useColumnOf } from './columns.ts';
import StatusIcon from './StatusIcon.vue';

/** The icon of a task's column, named for those who cannot see it. */
const { task } = defineProps<{ task: Pick<TaskSummaryFragment, 'projectId' | 'columnId' | 'status'> }>();
const column = useColumnOf(() => task);
</script>

<template>
  <StatusIcon
    role="img"
    :aria-hidden="false"
    :aria-label="column?.name ?? $t(`status.${task.status}`)"
    :status="task.status"
    :cancelled="column?.cancelled"
  />
</template>
