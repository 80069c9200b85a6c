<script setup lang="ts">
import { Archive, Link, Trash2 } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import { computed } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useToasts } from '@/shared/toasts.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import type { Action } from '@/shared/ui/option.ts';
import { deleteTasks, updateTasks } from '../changes.ts';
import { offeredActions } from '../selection/actions.ts';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const emit = defineEmits<{ deleted: [] }>();
const toasts = useToasts();
// The clipboard API needs HTTPS, which a server on a team's own network often lacks.
const { copy } = useClipboard({ legacy: true });

async function copyLink(): Promise<void> {
  // A task that waits in the outbox has no identifier yet.
  const path = task.identifier ? `t/${task.identifier}` : `project/${task.projectId}?task=${task.id}`;
  await copy(new URL(path, document.baseURI).href);
  toasts.show({ text: t('tasks.linkCopied') });
}

function remove(): void {
  void deleteTasks([task.id]);
  emit('deleted');
}

const toggleArchived = (): unknown => updateTasks([task.id], { archived: !task.archived });

const actions = computed((): Action[] => [
  { label: t('tasks.copyLink'), icon: Link, run: copyLink },
  ...offeredActions([task]),
  ...(task.permissions.update
    ? [{ label: t(task.archived ? 'tasks.unarchive' : 'tasks.archive'), icon: Archive, run: toggleArchived }]
    : []),
  ...(task.permissions.delete ? [{ label: t('tasks.delete'), icon: Trash2, run: remove }] : []),
]);
</script>

<template>
  <ActionMenu :label="$t('tasks.actions')" :actions="actions" />
</template>
