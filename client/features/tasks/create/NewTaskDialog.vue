<script setup lang="ts">
import { v7 as newId } from 'uuid';
import { reactive, watch } from 'vue';
import { PersonPicker } from '@/features/users/index.ts';
import { useDraft } from '@/shared/drafts.ts';
import { unlessComposing } from '@/shared/keys.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import DayPicker from '@/shared/ui/DayPicker.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FieldError from '@/shared/ui/FieldError.vue';
import FormError from '@/shared/ui/FormError.vue';
import GrowingTextarea from '@/shared/ui/GrowingTextarea.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { createTask, type TaskFields } from '../changes.ts';
import { priorityOptions, statusOptions } from '../fields/options.ts';

type Draft = TaskFields & { id: string; description: string };

const { projectId, preset } = defineProps<{ projectId: string; preset: Partial<TaskFields> }>();
const emit = defineEmits<{ close: [] }>();

const { draft, forget } = useDraft<Draft>(`${projectId}.new-task`);
const blank: Draft = {
  id: newId(),
  title: '',
  description: '',
  status: 'TODO',
  priority: 'MEDIUM',
  assignee: null,
  dueDate: null,
};
const task = reactive({ ...blank, ...draft.value, ...preset } as Draft);
watch(task, () => (draft.value = { ...task }));

const form = useSubmit(async () => {
  const { id, ...fields } = task;
  await createTask(id, projectId, { ...fields, description: fields.description || null });
  forget();
  emit('close');
});
const submit = unlessComposing(form.submit);
</script>

<template>
  <AppDialog :title="$t('tasks.new')" @close="$emit('close')">
    <form @submit.prevent="form.submit" @keydown.ctrl.enter="submit" @keydown.meta.enter="submit">
      <GrowingTextarea
        v-model="task.title"
        autofocus
        class="text-xl font-medium outline-none"
        :placeholder="$t('tasks.titlePlaceholder')"
        :aria-label="$t('tasks.title')"
        @keydown.enter.exact="submit"
      />
      <FieldError :message="form.failure?.fields.title" />
      <GrowingTextarea
        v-model="task.description"
        class="mt-2 min-h-16 outline-none"
        :placeholder="$t('common.addDescription')"
        :aria-label="$t('common.description')"
      />
      <FieldError :message="form.failure?.fields.description" />
      <div class="mt-3 flex flex-wrap items-start gap-2">
        <AppPicker
          class="button-outline"
          :label="$t('tasks.status')"
          :options="statusOptions"
          :selected="[task.status]"
          @pick="task.status = $event"
        />
        <AppPicker
          class="button-outline"
          :label="$t('tasks.priority')"
          :options="priorityOptions"
          :selected="[task.priority]"
          @pick="task.priority = $event"
        />
        <PersonPicker
          class="button-outline"
          optional
          :label="$t('tasks.assignee')"
          :person="task.assignee"
          @pick="task.assignee = $event"
        />
        <div>
          <DayPicker
            class="button-outline"
            :label="$t('tasks.dueDate')"
            :day="task.dueDate"
            @pick="task.dueDate = $event"
          />
          <FieldError :message="form.failure?.fields.dueDate" />
        </div>
      </div>
      <FormError :failure="form.failure" :fields="['title', 'description', 'dueDate']" />
      <DialogActions
        :label="$t('tasks.create')"
        :pending="form.pending"
        @cancel="(forget(), $emit('close'))"
      />
    </form>
  </AppDialog>
</template>
