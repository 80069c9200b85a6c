<script setup lang="ts">
import { computed, onBeforeUnmount } from 'vue';
import { TaskStatus } from '@/features/tasks/tasks/index.ts';
import type { Reference } from './findReferences.ts';
import type { ReferencedTask } from './useReferencedTasks.ts';

/** Takes the place of what was typed, for as long as it is mounted. */
const { reference, tasks } = defineProps<{ reference: Reference; tasks: ReferencedTask[] }>();

const place = document.createElement('span');
reference.element.replaceWith(place);
onBeforeUnmount(() => place.replaceWith(reference.element));

const task = computed(() => (tasks.length === 1 ? tasks[0] : undefined));
</script>

<template>
  <Teleport :to="place">
    <RouterLink
      :to="
        task
          ? { query: { ...$route.query, task: task.id }, hash: reference.hash }
          : { path: `/t/${reference.name}`, hash: reference.hash }
      "
      :aria-current="false"
      :title="task ? task.project.name : $t('references.several', tasks.length)"
      class="rounded border bg-hover box-decoration-clone px-1 py-px no-underline hover:bg-active"
      :class="{ 'text-ink': task }"
    >
      <template v-if="task">
        <span class="whitespace-nowrap text-muted">
          <TaskStatus :task="task" class="me-1 inline-block size-3.5! align-[-2px]" />{{
            task.identifier
          }}</span
        >{{ ' ' }}<bdi>{{ task.title }}</bdi>
      </template>
      <template v-else>{{ reference.name }}</template>
    </RouterLink>
  </Teleport>
</template>
