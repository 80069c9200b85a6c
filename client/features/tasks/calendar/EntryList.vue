<script setup lang="ts">
import { offerForSelection } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import CalendarEntry from './CalendarEntry.vue';
import type { CalendarDrag } from './useCalendarDrag.ts';

const { tasks } = defineProps<{ tasks: Task[]; drag: CalendarDrag; roomy?: boolean }>();
offerForSelection(() => tasks);
</script>

<template>
  <ul v-if="tasks.length > 0" class="flex flex-col" :class="roomy ? 'gap-1' : 'gap-0.5'">
    <li
      v-for="task in tasks"
      :key="task.id"
      :data-entry="task.id"
      class="relative"
      :class="{ 'opacity-40': task.id === drag.task?.id }"
    >
      <CalendarEntry :task="task" :siblings="tasks" :roomy="roomy" />
    </li>
  </ul>
</template>
