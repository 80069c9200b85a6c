<script setup lang="ts">
import { Bell, BellOff } from '@lucide/vue';
import { useQuery } from '@vue/apollo-composable';
import { computed } from 'vue';
import { cache } from '@/shared/api/apollo.ts';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { change } from '@/shared/api/mutate.ts';
import { useCommands } from '@/shared/commands.ts';
import {
  type TaskDetailFragment,
  TaskWatchingDocument,
  UnwatchTaskDocument,
  WatchTaskDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import IconButton from '@/shared/ui/IconButton.vue';

const { task } = defineProps<{ task: TaskDetailFragment }>();
const query = useQuery(TaskWatchingDocument, { id: task.id });
// Being assigned or commenting makes a watcher.
refetchOnEvents(query, ({ type, taskId }) => taskId === task.id && /^(task\.updated|comment\.)/.test(type));

const isWatching = computed(() => query.result.value?.task.watching);
const isReady = computed(() => isWatching.value !== undefined && !task.trashedAt);
const action = computed(() => t(isWatching.value ? 'watchers.unwatch' : 'watchers.watch'));

function toggle(): void {
  const [{ id }, watching] = [task, !isWatching.value];
  const effects = {
    optimistic: () => cache.modify({ id: `Task:${id}`, fields: { watching: () => watching } }),
  };
  const sent = watching
    ? change(WatchTaskDocument, { id }, effects)
    : change(UnwatchTaskDocument, { id }, effects);
  sent.catch(reportUnsaved);
}

useCommands(() => [
  { label: action.value, icon: Bell, keys: ['w'], enabled: () => isReady.value, run: toggle },
]);
</script>

<template>
  <IconButton
    v-if="isWatching !== undefined"
    :class="{ 'text-accent': isWatching }"
    :icon="isWatching ? Bell : BellOff"
    :label="$t(isWatching ? 'watchers.watching' : 'watchers.notWatching')"
    :title="action"
    :disabled="!isReady"
    @click="toggle"
  />
</template>
