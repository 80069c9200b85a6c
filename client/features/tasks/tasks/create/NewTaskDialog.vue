<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { isOffline } from '@/shared/api/connection.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { unlessComposing } from '@/shared/keys.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import DayPicker from '@/shared/ui/DayPicker.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FieldError from '@/shared/ui/FieldError.vue';
import FormError from '@/shared/ui/FormError.vue';
import GrowingTextarea from '@/shared/ui/GrowingTextarea.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import AssigneePicker from '../assignee/AssigneePicker.vue';
import NewEditorsNote from '../assignee/NewEditorsNote.vue';
import type { TaskFields } from '../changes.ts';
import { priorityOptions, statusOptions } from '../fields/options.ts';
import QuickAddPreview from './QuickAddPreview.vue';
import { useNewTasks } from './useNewTasks.ts';

const { projectId, preset } = defineProps<{ projectId: string; preset: Partial<TaskFields> }>();
const emit = defineEmits<{ close: [] }>();

const { draft, lines, choose, create, forget } = useNewTasks(projectId, preset);
const title = useTemplateRef('title');
const only = computed(() => (lines.value.length === 1 ? lines.value[0] : undefined));
const count = computed(() => lines.value.length || 1);
const assignees = computed(() =>
  (lines.value.length > 0 ? lines.value : [draft]).flatMap(
    ({ assignee }) => assignee ?? draft.assignee ?? [],
  ),
);

const form = useSubmit(async () => {
  await create();
  emit('close');
});
const submit = unlessComposing(form.submit);

function keepAsText(text: string): void {
  draft.literal.push(text);
  title.value?.element?.focus();
}
</script>

<template>
  <AppDialog :title="$t('tasks.new')" @close="$emit('close')">
    <form @submit.prevent="form.submit" @keydown.ctrl.enter="submit" @keydown.meta.enter="submit">
      <GrowingTextarea
        ref="title"
        v-model="draft.title"
        autofocus
        class="font-medium outline-none"
        :class="{ 'text-xl': !draft.title.trim().includes('\n') }"
        :placeholder="$t('tasks.titlePlaceholder')"
        :aria-label="$t('tasks.title')"
        :readonly="form.pending"
        @keydown.enter.exact="submit"
      />
      <FieldError :message="form.failure?.fields.title" />
      <QuickAddPreview
        v-if="lines.length > 1 || only?.phrases.length"
        :lines="lines"
        @keep-as-text="keepAsText"
      />
      <GrowingTextarea
        v-model="draft.description"
        class="mt-2 min-h-16 outline-none"
        :placeholder="$t('common.addDescription')"
        :aria-label="$t('common.description')"
        :readonly="form.pending"
      />
      <FieldError :message="form.failure?.fields.description" />
      <div class="mt-3 flex flex-wrap items-start gap-2" :inert="form.pending">
        <AppPicker
          class="button-outline"
          :label="$t('tasks.status')"
          :options="statusOptions"
          :selected="[draft.status]"
          @pick="choose({ status: $event })"
        />
        <AppPicker
          class="button-outline"
          :label="$t('tasks.priority')"
          :options="priorityOptions"
          :selected="[only?.priority ?? draft.priority]"
          @pick="choose({ priority: $event })"
        />
        <AssigneePicker
          class="button-outline"
          :project-id="projectId"
          :person="only?.assignee ?? draft.assignee"
          @pick="choose({ assignee: $event })"
        />
        <div>
          <DayPicker
            class="button-outline"
            :label="$t('tasks.dueDate')"
            :day="only?.dueDate ?? draft.dueDate"
            @pick="choose({ dueDate: $event })"
          />
          <FieldError :message="form.failure?.fields.dueDate" />
        </div>
        <ExtensionPoint
          name="composer.field"
          :project-id="projectId"
          :fields="{ ...draft, labels: only?.labels.length ? only.labels : draft.labels }"
          @choose="choose"
        />
      </div>
      <NewEditorsNote :project-id="projectId" :assignees="assignees" />
      <FormError :failure="form.failure" :fields="['title', 'description', 'dueDate']" />
      <DialogActions
        :label="$t('tasks.createMany', count)"
        :pending="form.pending"
        @cancel="(forget(), $emit('close'))"
      >
        <p class="flex-1 text-xs text-muted max-sm:hidden">
          {{ $t(isOffline ? 'tasks.offlineHint' : 'tasks.quickAddHint') }}
        </p>
      </DialogActions>
    </form>
  </AppDialog>
</template>
