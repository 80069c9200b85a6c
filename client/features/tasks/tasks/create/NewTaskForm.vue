<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, watch } from 'vue';
import { MarkdownField, NEW_TASK } from '@/features/projects/editor/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { unlessComposing } from '@/shared/keys.ts';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FieldError from '@/shared/ui/FieldError.vue';
import FormError from '@/shared/ui/FormError.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import NewEditorsNote from '../assignee/NewEditorsNote.vue';
import NewTaskFields from './NewTaskFields.vue';
import ProjectPicker from './ProjectPicker.vue';
import QuickAddPreview from './QuickAddPreview.vue';
import { useDestination } from './useDestination.ts';
import { useNewTasks } from './useNewTasks.ts';
import type { TaskDraft } from './useTaskDraft.ts';

/** All of the dialog that follows its title. */
const { taskDraft, titleField } = defineProps<{
  taskDraft: TaskDraft;
  titleField?: HTMLTextAreaElement | null;
}>();
const emit = defineEmits<{ close: []; pending: [is: boolean] }>();

const { draft, forget } = taskDraft;
const destination = useDestination(taskDraft);
const { lines, choose, adopt, create } = useNewTasks(taskDraft, destination);
const only = computed(() => (lines.value.length === 1 ? lines.value[0] : undefined));
const assignees = computed(() =>
  (lines.value.length > 0 ? lines.value : [draft]).flatMap(
    ({ assignee }) => assignee ?? draft.assignee ?? [],
  ),
);

const form = useSubmit(async () => {
  await create();
  emit('close');
});
watch(
  () => form.pending,
  (is) => emit('pending', is),
);
const submit = unlessComposing(form.submit);
useEventListener(
  () => titleField,
  'keydown',
  (event: KeyboardEvent) => {
    if (event.key === 'Enter' && !event.shiftKey && !event.altKey) submit(event);
  },
);

function keepAsText(text: string): void {
  draft.literal.push(text);
  titleField?.focus();
}
</script>

<template>
  <form @submit.prevent="form.submit" @keydown.ctrl.enter="submit" @keydown.meta.enter="submit">
    <FieldError :message="form.failure?.fields.title" />
    <QuickAddPreview
      v-if="destination.project && (lines.length > 1 || only?.phrases.length || only?.missingLabels.length)"
      :key="destination.project.id"
      :project-id="destination.project.id"
      :lines="lines"
      @keep-as-text="keepAsText"
      @made-label="(adopt($event), titleField?.focus())"
    />
    <MarkdownField
      v-model="draft.description"
      bare
      :task-id="NEW_TASK"
      class="mt-2 min-h-16"
      :placeholder="$t('common.addDescription')"
      :label="$t('common.description')"
      :project-id="destination.project?.id"
      :readonly="form.pending"
    />
    <FieldError :message="form.failure?.fields.description" />
    <div class="mt-3 flex flex-wrap items-start gap-2" :inert="form.pending">
      <ProjectPicker class="button-outline" :project="destination.project" @pick="destination.pick" />
      <NewTaskFields
        v-if="destination.project"
        :key="destination.project.id"
        :project-id="destination.project.id"
        :draft="draft"
        :line="only"
        :failure="form.failure"
        @choose="choose"
      />
    </div>
    <FieldError :message="form.failure?.fields.projectId && $t('composer.needsProject')" />
    <NewEditorsNote
      v-if="destination.project"
      :key="`note ${destination.project.id}`"
      :project-id="destination.project.id"
      :assignees="assignees"
    />
    <FormError :failure="form.failure" :fields="['title', 'description', 'dueDate', 'projectId']" />
    <DialogActions
      :label="$t('tasks.createMany', lines.length || 1)"
      :pending="form.pending"
      @cancel="(forget(), $emit('close'))"
    >
      <p class="flex-1 text-xs text-muted max-sm:hidden">
        {{ $t(isOffline ? 'tasks.offlineHint' : 'tasks.quickAddHint') }}
      </p>
    </DialogActions>
  </form>
</template>
