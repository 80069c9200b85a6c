<script setup lang="ts">
import { Compass } from '@lucide/vue';
import { computed, watchEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { ProjectMark, projectPath } from '@/features/projects/projects/index.ts';
import { TaskStatus } from '@/features/tasks/tasks/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { TaskReferencesDocument } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import { heldTasksCalled, type ReferencedTask } from './useReferencedTasks.ts';

/** Longer than any identifier, and shorter than what the server refuses to look up. */
const MAX_LENGTH = 50;

const { identifier } = defineProps<{ identifier: string }>();
const [route, router] = [useRoute(), useRouter()];
const name = computed(() => identifier.slice(0, MAX_LENGTH).toUpperCase());

// An earlier answer could send the person on to one task where there are now two.
const { result, error, restart } = useQuery(TaskReferencesDocument, () => ({ references: [name.value] }), {
  fetchPolicy: 'network-only',
  nextFetchPolicy: 'network-only',
});
const tasks = computed(() => {
  const answer = result.value?.taskReferences.find(({ reference }) => reference === name.value);
  const held = !answer && isOffline.value ? heldTasksCalled(name.value) : [];
  return answer?.tasks ?? (held.length > 0 ? held : undefined);
});

const locationOf = ({ id, projectId }: ReferencedTask): string => projectPath(projectId, id) + route.hash;

watchEffect(() => {
  const [only, other] = tasks.value ?? [];
  if (only && !other) void router.replace(locationOf(only));
});
</script>

<template>
  <PageHeader :title="name" />
  <LoadState v-if="!tasks || tasks.length === 1" :error="error" @retry="restart" />
  <EmptyState
    v-else-if="tasks.length === 0"
    :icon="Compass"
    :title="$t('references.none', { name })"
    :hint="$t('references.noneHint')"
  >
    <RouterLink to="/" class="button button-outline">{{ $t('shell.home') }}</RouterLink>
  </EmptyState>
  <div v-else class="flex-1 overflow-y-auto">
    <div class="mx-auto max-w-xl p-5 sm:pt-12">
      <h2 class="text-base font-medium">{{ $t('references.which') }}</h2>
      <p class="mt-1 mb-4 text-muted">{{ $t('references.whichHint', { name }) }}</p>
      <ul class="space-y-2">
        <li v-for="task in tasks" :key="task.id">
          <RouterLink
            :to="locationOf(task)"
            replace
            class="flex gap-2.5 rounded-lg border p-3 hover:bg-hover"
          >
            <TaskStatus :task="task" class="mt-0.5" />
            <span class="min-w-0 space-y-1">
              <bdi class="block font-medium wrap-anywhere">{{ task.title }}</bdi>
              <span class="flex items-center gap-1.5 text-xs text-muted">
                <ProjectMark :name="task.project.name" />
                <bdi class="truncate">{{ task.project.name }}</bdi>
                <span class="shrink-0">· {{ task.identifier }}</span>
              </span>
            </span>
          </RouterLink>
        </li>
      </ul>
    </div>
  </div>
</template>
