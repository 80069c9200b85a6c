<script setup lang="ts">
import { useQuery } from '@vue/apollo-composable';
import { computed } from 'vue';
import { patchTask, placeTask } from '@/features/tasks/tasks/index.ts';
import { change } from '@/shared/api/mutate.ts';
import { nextPageOf } from '@/shared/api/paging.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import {
  type ProjectDetailFragment,
  RestoreTaskDocument,
  TrashedTasksDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import { undoable } from '@/shared/undo/useUndo.ts';
import TrashList from './TrashList.vue';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const query = useQuery(TrashedTasksDocument, { id: project.id });
refetchWhenStale(query);
const loadMore = nextPageOf(query, (data) => data.project.trashedTasks.pageInfo);

const items = computed(() =>
  query.result.value?.project.trashedTasks.nodes.map((task) => ({
    ...task,
    code: task.identifier,
    name: task.title,
    canRestore: task.permissions.delete,
  })),
);

function restore({ id, name }: { id: string; name: string }): void {
  const effects = {
    optimistic: () => patchTask(id, () => ({ trashedAt: null })),
    update: () => placeTask(id),
  };
  undoable(t('trash.restored', { name }), change(RestoreTaskDocument, { id }, effects)).catch(reportUnsaved);
}
</script>

<template>
  <div class="flex min-h-0 flex-1 flex-col">
    <TrashList v-if="items" :items="items" @restore="restore" @near-end="loadMore" />
    <LoadState v-else :error="query.error.value" @retry="query.restart" />
  </div>
</template>
