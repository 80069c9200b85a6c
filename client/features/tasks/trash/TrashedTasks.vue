<script setup lang="ts">
import { computed } from 'vue';
import { type HeldTask, heldTasks } from '@/features/tasks/tasks/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type ProjectDetailFragment, TrashedTasksDocument } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import { restoreTask } from './changes.ts';
import TrashList from './TrashList.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const query = useQuery(TrashedTasksDocument, { id: project.id });
refetchWhenStale(query);
const loadMore = nextPageOf(query, (data) => data.project.trashedTasks.pageInfo);

const items = computed(() => {
  const listed = query.result.value?.project.trashedTasks.nodes;
  const isHere = (task: HeldTask): boolean => task.projectId === project.id && task.trashedAt !== null;
  const tasks = isOffline.value ? heldTasks(isHere, { field: 'UPDATED_AT', direction: 'DESC' }) : listed;
  return tasks?.map((task) => ({
    ...task,
    code: task.identifier,
    name: task.title,
    canRestore: task.permissions.delete,
  }));
});
</script>

<template>
  <div class="flex min-h-0 flex-1 flex-col">
    <TrashList v-if="items" :items="items" @restore="restoreTask" @near-end="loadMore" />
    <LoadState v-else :error="query.error.value" @retry="query.restart" />
  </div>
</template>
