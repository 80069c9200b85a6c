<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { useCommands } from '@/shared/commands.ts';
import { useDraft } from '@/shared/drafts.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import StatusButton from '../fields/StatusButton.vue';
import { useTaskList } from '../list/useTaskList.ts';
import NewSubtask from './NewSubtask.vue';
import ProgressChip from './ProgressChip.vue';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const list = useTaskList(() => ({
  filter: { projectId: task.projectId, parentId: task.id },
  orderBy: { field: 'CREATED_AT', direction: 'ASC' },
}));
const subtasks = computed(() => list.tasks ?? []);
// The progress is known before the list is.
const hasAny = computed(() => subtasks.value.length > 0 || Boolean(task.subtaskProgress));
const isAdding = ref(Boolean(useDraft(`${task.id}.subtask`).draft.value));

useCommands(() => [
  {
    label: t('subtasks.add'),
    group: 'task',
    icon: Plus,
    enabled: () => task.permissions.update,
    run: () => (isAdding.value = true),
  },
]);
</script>

<template>
  <section
    v-if="hasAny || task.permissions.update"
    :class="{ 'w-full': hasAny || isAdding }"
    :aria-label="$t('subtasks.title')"
  >
    <div v-if="hasAny" class="mb-1 flex h-6 items-center gap-2">
      <h2 class="section-title">{{ $t('subtasks.title') }}</h2>
      <ProgressChip v-if="task.subtaskProgress" :progress="task.subtaskProgress" />
    </div>
    <ul v-if="subtasks.length > 0" class="-mx-2">
      <li
        v-for="subtask in subtasks"
        :key="subtask.id"
        class="flex items-center gap-1 rounded-md pe-2 hover:bg-hover"
      >
        <StatusButton :task="subtask" />
        <RouterLink
          dir="auto"
          :data-task="subtask.id"
          :aria-current="false"
          class="min-w-0 flex-1 truncate py-1.5"
          :class="{ 'text-muted': subtask.status === 'DONE' }"
          :to="{ query: { ...$route.query, task: subtask.id } }"
        >
          {{ subtask.title }}
        </RouterLink>
        <UserAvatar v-if="subtask.assignee" :person="subtask.assignee" />
      </li>
    </ul>
    <button v-if="list.hasMore" type="button" class="button -ms-2.5 text-muted" @click="list.loadMore">
      {{ $t('common.showMore') }}
    </button>
    <NewSubtask v-if="isAdding" :parent="task" @close="isAdding = false" />
    <button
      v-else-if="task.permissions.update"
      type="button"
      class="button -mx-2 gap-2 px-2 font-normal text-muted"
      @click="isAdding = true"
    >
      <Plus />{{ $t('subtasks.add') }}
    </button>
  </section>
</template>
