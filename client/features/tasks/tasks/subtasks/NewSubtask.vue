<script setup lang="ts">
import { Link2 } from '@lucide/vue';
import { v7 as newId } from 'uuid';
import { computed, onMounted, useTemplateRef } from 'vue';
import { useDraft } from '@/shared/drafts.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { unlessComposing } from '@/shared/keys.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import { createTasks, updateTask } from '../changes.ts';
import { useTaskList } from '../list/useTaskList.ts';

const { parent } = defineProps<{ parent: TaskSummaryFragment }>();
const emit = defineEmits<{ close: [] }>();
const { draft, forget } = useDraft<string>(`${parent.id}.subtask`);
const title = computed(() => draft.value?.trim() ?? '');
const input = useTemplateRef('input');
onMounted(() => input.value?.focus());

const search = useTaskList(
  () => ({
    filter: { projectId: parent.projectId, search: title.value, notContaining: parent.id },
    orderBy: { field: 'UPDATED_AT', direction: 'DESC' },
  }),
  () => title.value.length > 2,
);
const existing = computed(() =>
  title.value.length > 2
    ? (search.tasks ?? []).filter((task) => task.parent?.id !== parent.id).slice(0, 4)
    : [],
);

/** The field is free for the next one at once, and gets its text back if this one is not valid. */
const create = unlessComposing(() => {
  const typed = title.value;
  if (!typed) return;
  forget();
  const task = { id: newId(), title: typed, description: null, assignee: null, dueDate: null, parent };
  createTasks(parent.projectId, [{ ...task, status: 'TODO', priority: 'MEDIUM' }]).catch((error: unknown) => {
    draft.value = [typed, draft.value].filter(Boolean).join(' ');
    reportUnsaved(error);
  });
});

function adopt(id: string): void {
  void updateTask(id, { parent });
  forget();
  input.value?.focus();
}

const close = unlessComposing(() => emit('close'));
</script>

<template>
  <div class="mt-1">
    <input
      ref="input"
      v-model="draft"
      dir="auto"
      class="field"
      maxlength="500"
      :aria-label="$t('subtasks.new')"
      :placeholder="$t('subtasks.placeholder')"
      @keydown.enter="create"
      @keydown.esc.stop="close"
    />
    <button
      v-for="task in existing"
      :key="task.id"
      type="button"
      class="button button-value mt-0.5 w-full"
      @click="adopt(task.id)"
    >
      <Link2 class="text-muted" /><span class="text-muted">{{ task.identifier }}</span
      ><span dir="auto" class="truncate">{{ task.title }}</span>
    </button>
  </div>
</template>
