<script setup lang="ts">
import { onBeforeUnmount, useTemplateRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { keepFocus } from '../selection/focus.ts';
import { useSelection } from '../selection/useSelection.ts';

/** The title, as a link that covers the nearest positioned box and opens the task. It is what takes the focus. */
const { task, siblings } = defineProps<{ task: TaskSummaryFragment; siblings: readonly { id: string }[] }>();
const [route, router, selection] = [useRoute(), useRouter(), useSelection()];

const link = useTemplateRef('link');
onBeforeUnmount(() => keepFocus(link.value));

const location = (): { query: typeof route.query } => ({ query: { ...route.query, task: task.id } });

function activate(event: MouseEvent): void {
  if (event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (event.shiftKey) selection.extendTo(task.id, siblings);
  else if (selection.isPicking) selection.toggle(task.id);
  else void router.push(location());
}
</script>

<template>
  <a
    ref="link"
    dir="auto"
    :href="router.resolve(location()).href"
    :data-task="task.id"
    :aria-current="route.query.task === task.id"
    draggable="false"
    class="min-w-0 wrap-anywhere outline-none after:absolute after:inset-0 after:rounded-md focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent"
    :class="task.status === 'DONE' ? 'text-muted' : 'font-medium'"
    @click="activate"
  >
    <slot>{{ task.title }}</slot>
  </a>
</template>
