<script setup lang="ts">
import { X } from '@lucide/vue';
import { formatDay } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';
import { describeRule } from '@/shared/recurrence.ts';
import type { Line } from './useNewTasks.ts';

defineProps<{ lines: Line[] }>();
defineEmits<{ keepAsText: [text: string] }>();

function meaningOf(
  { dueDate, priority, assignee, recurrence, labels, phrases }: Line,
  field: string,
  text: string,
): string | undefined {
  if (field === 'labels')
    return labels[phrases.filter((each) => each.field === field).findIndex((each) => each.text === text)]
      ?.name;
  if (field === 'recurrence' && recurrence) return describeRule(recurrence);
  if (field === 'dueDate' && dueDate)
    return t('tasks.due', { date: formatDay(dueDate, { weekday: 'short', month: 'short', day: 'numeric' }) });
  return field === 'priority'
    ? t('common.labelled', { label: t('tasks.priority'), value: t(`priority.${priority}`) })
    : assignee?.name;
}
</script>

<template>
  <ol class="mt-2 space-y-1 rounded-lg bg-hover px-3 py-2" :aria-label="$t('tasks.understood')">
    <li v-for="(line, index) in lines" :key="index" class="flex min-h-6 flex-wrap items-center gap-1.5">
      <span dir="auto" class="me-1 min-w-0 truncate">{{ line.title }}</span>
      <button
        v-for="{ field, text } in line.phrases"
        :key="text"
        type="button"
        class="chip cursor-pointer bg-raised text-accent hover:border-line-strong"
        :title="$t('tasks.keepAsText', { text })"
        @click="$emit('keepAsText', text)"
      >
        <bdi>{{ meaningOf(line, field, text) }}</bdi><X class="size-3" />
      </button>
    </li>
  </ol>
</template>
