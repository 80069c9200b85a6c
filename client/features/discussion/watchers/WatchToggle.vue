<script setup lang="ts">
import { Bell, BellOff } from '@lucide/vue';
import { computed } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { useCommands } from '@/shared/commands.ts';
import { type TaskDetailFragment, TaskWatchingDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import { unwatch, watch } from './changes.ts';

const { task } = defineProps<{ task: TaskDetailFragment }>();
const query = useQuery(TaskWatchingDocument, { id: task.id });
// Being assigned or commenting makes a watcher.
refetchOnEvents(query, ({ type, taskId }) => taskId === task.id && /^(task\.updated|comment\.)/.test(type));

const isWatching = computed(() => query.result.value?.task.watching);
const isReady = computed(() => isWatching.value !== undefined && !task.trashedAt);
const action = computed(() => t(isWatching.value ? 'watchers.unwatch' : 'watchers.watch'));

function toggle(): void {
  const made = { detail: null, label: action.value, group: 'task', taskIds: [task.id] };
  void (isWatching.value ? enqueue(unwatch, () => made) : enqueue(watch, () => made));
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
