<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { unlessComposing } from '@/shared/keys.ts';
import SaveState from '@/shared/ui/SaveState.vue';
import { useSavedText } from '@/shared/useSavedText.ts';
import { rewordTask } from '../changes.ts';

const { task } = defineProps<{ task: TaskSummaryFragment }>();
const emit = defineEmits<{ close: [byKey: boolean] }>();
const input = useTemplateRef('input');
// The panel's title has the same draft.
const field = useSavedText(
  {
    draftKey: `${task.id}.title`,
    get saved() {
      return task.title;
    },
    save: (title, base) => rewordTask(task.id, 'title', title, base),
  },
  (text) => text.trim(),
);

onMounted(() => {
  input.value?.focus();
  input.value?.select();
});

async function save(byKey: boolean): Promise<void> {
  await field.commit();
  if (!field.error) emit('close', byKey);
}

const confirm = unlessComposing(() => save(true));
const cancel = unlessComposing(() => {
  field.discard();
  emit('close', true);
});
</script>

<template>
  <div class="relative z-20 w-full min-w-0 flex-1 select-text">
    <input
      ref="input"
      v-model="field.text"
      dir="auto"
      enterkeyhint="done"
      class="field -ms-1.5 h-7 min-h-0 px-1.25 py-0 font-medium"
      :aria-label="$t('tasks.title')"
      :aria-invalid="Boolean(field.error)"
      @blur="save(false)"
      @keydown.enter="confirm"
      @keydown.esc="cancel"
    />
    <SaveState :field="field" one-line />
  </div>
</template>
