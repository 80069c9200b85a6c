<script setup lang="ts">
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { useColumnOf } from './columns.ts';
import FieldIcon from './FieldIcon.vue';
import StatusIcon from './StatusIcon.vue';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const column = useColumnOf(() => task);
</script>

<template>
  <FieldIcon field="status" :task="task" :value="column?.name ?? $t(`status.${task.status}`)">
    <StatusIcon :status="task.status" :cancelled="column?.cancelled" />
  </FieldIcon>
</template>
