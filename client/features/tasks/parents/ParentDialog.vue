<script setup lang="ts">
import { nameOf, TaskChoices, updateTasks } from '@/features/tasks/tasks/index.ts';
import type { TaskChoiceFragment, TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';

/** For tasks of one project. */
const { tasks } = defineProps<{ tasks: TaskSummaryFragment[] }>();
const emit = defineEmits<{ close: [] }>();

const ids = tasks.map(({ id }) => id);
const projectId = tasks[0]?.projectId ?? '';
const title = t('parents.title', { name: nameOf(tasks[0] ?? null), count: tasks.length }, tasks.length);

function choose({ __typename, id, identifier, title, trashedAt }: TaskChoiceFragment): void {
  void updateTasks(ids, { parent: { __typename, id, identifier, title, trashedAt } });
  emit('close');
}
</script>

<template>
  <AppDialog kind="bare" :title="title" @close="$emit('close')">
    <p class="truncate border-b px-3 py-2 text-xs text-muted">{{ title }}</p>
    <TaskChoices
      wide
      :label="title"
      :placeholder="$t('parents.search')"
      :project-id="projectId"
      :within="{ projectId, notWithin: ids }"
      :offers="({ id }) => tasks.some(({ parent }) => parent?.id !== id)"
      @pick="choose"
    />
  </AppDialog>
</template>
