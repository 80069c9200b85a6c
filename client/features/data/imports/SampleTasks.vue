<script setup lang="ts">
import type { ImportReply } from '#common/imports';
import { DueChip, PriorityIcon, StatusIcon } from '@/features/tasks/tasks/index.ts';

defineProps<{ report: ImportReply }>();

const asInGraphql = <T extends string>(value: Lowercase<T>): T => value.toUpperCase() as T;
</script>

<template>
  <section>
    <h3 class="mb-2 font-medium">
      {{ $t(report.counts.tasks > report.sample.length ? 'imports.firstTasks' : 'imports.counts.tasks') }}
    </h3>
    <ul class="divide-y rounded-lg border" :aria-label="$t('imports.preview')">
      <li v-for="(task, index) in report.sample" :key="index" class="flex h-10 items-center gap-2.5 px-3">
        <PriorityIcon :priority="asInGraphql(task.priority)" />
        <StatusIcon :status="asInGraphql(task.status)" />
        <span dir="auto" class="min-w-0 flex-1 truncate">{{ task.title }}</span>
        <span v-for="label in task.labels.slice(0, 2)" :key="label" class="chip max-w-28 max-sm:hidden"
          ><span dir="auto" class="truncate">{{ label }}</span></span
        >
        <DueChip v-if="task.due_date" :day="task.due_date" :done="task.status === 'done'" />
        <span class="w-24 truncate text-end text-xs text-muted max-sm:hidden">{{ task.column }}</span>
      </li>
    </ul>
  </section>
</template>
