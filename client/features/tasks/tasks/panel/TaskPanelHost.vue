<script setup lang="ts">
import { omit } from 'es-toolkit';
import { defineAsyncComponent, nextTick, useTemplateRef, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { useLayout } from '@/shared/layout.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { linkOf } from '../selection/focus.ts';

const TaskPanel = defineAsyncComponent(() => import('./TaskPanel.vue'));

const [route, router, layout] = [useRoute(), useRouter(), useLayout()];
const taskId = useUrlParam('task');
const panel = useTemplateRef('panel');
let opener: Element | null = null;

const close = (): unknown => router.push({ query: omit(route.query, ['task']) });

useCommands(() => [
  { label: t('tasks.close'), keys: ['escape'], keysOnly: true, enabled: () => layout.panelOpen, run: close },
]);

// Focus follows the panel in, and goes back out to where it came from.
watch(
  taskId,
  async (id, closedId) => {
    layout.panelOpen = Boolean(id);
    if (id && !panel.value?.contains(document.activeElement)) opener = document.activeElement;
    await nextTick();
    // Its row is drawn anew if the task has changed its group.
    const origin = opener?.isConnected ? (opener as HTMLElement) : linkOf(closedId ?? '');
    (id ? panel.value : origin)?.focus({ preventScroll: true });
  },
  { immediate: true },
);
</script>

<template>
  <aside
    v-if="taskId"
    ref="panel"
    tabindex="-1"
    class="absolute inset-0 z-20 flex flex-col bg-surface outline-none lg:relative lg:w-110 lg:shrink-0 lg:border-s"
    :aria-label="$t('tasks.task')"
  >
    <TaskPanel :key="taskId" :task-id="taskId" @close="close" />
  </aside>
</template>
