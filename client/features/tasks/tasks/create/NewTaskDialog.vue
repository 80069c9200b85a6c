<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import AppDialog from '@/shared/ui/AppDialog.vue';
import GrowingTextarea from '@/shared/ui/GrowingTextarea.vue';
import type { TaskFields } from '../changes.ts';
import { NewTaskForm } from '../dialogs.ts';
import { useTaskDraft } from './useTaskDraft.ts';

/** Only the title is in the first view's code, as a phone's keyboard and an input method need their field at once. */
const { preset } = defineProps<{ preset: Partial<TaskFields> }>();
defineEmits<{ close: [] }>();

const taskDraft = useTaskDraft(preset);
const { draft } = taskDraft;
const title = useTemplateRef('title');
const isPending = ref(false);
</script>

<template>
  <AppDialog :title="$t('tasks.new')" @close="$emit('close')">
    <GrowingTextarea
      ref="title"
      v-model="draft.title"
      autofocus
      class="font-medium outline-none"
      :class="{ 'text-xl': !draft.title.trim().includes('\n') }"
      :placeholder="$t('tasks.titlePlaceholder')"
      :aria-label="$t('tasks.title')"
      :readonly="isPending"
    />
    <NewTaskForm
      :task-draft="taskDraft"
      :title-field="title?.element"
      @pending="isPending = $event"
      @close="$emit('close')"
    />
  </AppDialog>
</template>
