<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { onKeyStroke } from '@vueuse/core';
import { computed } from 'vue';
import { useLabels } from '@/features/projects/labels/index.ts';
import { formatDay } from '@/shared/dates.ts';
import type { TaskLabelFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { unlessComposing } from '@/shared/keys.ts';
import { describeRule } from '@/shared/recurrence.ts';
import KeyCaps from '@/shared/ui/KeyCaps.vue';
import type { Line } from './lines.ts';

const { projectId, lines } = defineProps<{ projectId: string; lines: Line[] }>();
const emit = defineEmits<{ keepAsText: [text: string]; madeLabel: [label: TaskLabelFragment] }>();

const labels = useLabels(projectId);
const makeLabel = (name: string): void => emit('madeLabel', labels.create(name));

const firstMissing = computed(() => lines.flatMap(({ missingLabels }) => missingLabels)[0]);
onKeyStroke(
  ({ key, altKey }) => key === 'Enter' && altKey,
  unlessComposing(() => firstMissing.value && makeLabel(firstMissing.value.name)),
  { dedupe: true },
);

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
      <button
        v-for="missing in line.missingLabels"
        :key="missing.text"
        type="button"
        class="chip cursor-pointer border-dashed border-line-strong hover:text-ink"
        :aria-keyshortcuts="missing === firstMissing ? 'Alt+Enter' : undefined"
        @click="makeLabel(missing.name)"
      >
        <Plus class="size-3" /><span class="truncate">{{
          $t('composer.makeLabel', { name: missing.name })
        }}</span>
      </button>
      <KeyCaps
        v-if="firstMissing && line.missingLabels.includes(firstMissing)"
        keys="alt+enter"
        aria-hidden="true"
        class="pointer-coarse:hidden"
      />
    </li>
  </ol>
</template>
