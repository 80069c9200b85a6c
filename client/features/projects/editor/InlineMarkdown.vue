<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, defineAsyncComponent, nextTick, ref, useTemplateRef } from 'vue';
import { unlessComposing } from '@/shared/keys.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import SaveState from '@/shared/ui/SaveState.vue';
import { type TextSource, useSavedText } from '@/shared/useSavedText.ts';
import { clickedAt } from './caret.ts';
import MarkdownField from './MarkdownField.vue';
import { useDescriptionNames } from './mentions/names.ts';

const MarkdownView = defineAsyncComponent(() => import('@/shared/ui/MarkdownView.vue'));

const props = defineProps<TextSource & { readonly?: boolean; task?: { id: string; projectId: string } }>();
const field = useSavedText(props);
const mentions = useDescriptionNames(
  () => props.task,
  () => field.text,
);
const editor = useTemplateRef('editor');
const root = useTemplateRef('root');
const isFocused = ref(false);
const isEditing = computed(() => isFocused.value || field.isDirty);

async function edit(at?: number): Promise<void> {
  isFocused.value = true;
  await nextTick();
  editor.value?.focus(at);
}

/** A click on a link or a checkbox, or one that ends a selection, is not a wish to edit. */
function editOnClick(event: MouseEvent): void {
  if (props.readonly || (event.target as Element).closest('a, input') || !getSelection()?.isCollapsed) return;
  void edit(clickedAt(event, field.text));
}

function leave(): void {
  // Switching to another window is a pause, which saves but leaves the editor open.
  isFocused.value = !document.hasFocus();
  void field.commit();
}

function tick(text: string): void {
  field.text = text;
  void field.commit();
}

const done = (): void => root.value?.focus();
const finish = unlessComposing(done);
</script>

<template>
  <section ref="root" tabindex="-1" class="outline-none">
    <div class="flex h-8 items-center justify-between">
      <h2 class="section-title">{{ $t('common.description') }}</h2>
      <IconButton
        v-if="!readonly && !isEditing && field.text"
        class="-me-2"
        :icon="Pencil"
        :label="$t('common.editDescription')"
        @click="edit()"
      />
    </div>
    <template v-if="isEditing">
      <MarkdownField
        ref="editor"
        v-model="field.text"
        class="min-h-28"
        :label="$t('common.description')"
        :placeholder="$t('common.addDescription')"
        :invalid="Boolean(field.error)"
        :project-id="task?.projectId"
        :task-id="task?.id"
        :mentions="mentions"
        @focusin="isFocused = true"
        @leave="leave"
        @keydown.esc="finish"
        @keydown.ctrl.enter="finish"
        @keydown.meta.enter="finish"
      >
        <button v-if="isFocused" type="button" tabindex="-1" class="button ms-auto text-accent" @click="done">
          {{ $t('editor.done') }}
        </button>
      </MarkdownField>
      <p v-if="!field.error" class="mt-1 text-xs text-muted">
        {{ $t(isFocused ? 'common.markdownHint' : 'common.unsavedDraft') }}
      </p>
    </template>
    <div v-else-if="field.text" @click="editOnClick">
      <MarkdownView :source="field.text" :mentions="mentions" :tickable="!readonly" @tick="tick" />
    </div>
    <button v-else-if="!readonly" type="button" class="button button-value -mx-2 text-muted" @click="edit()">
      {{ $t('common.addDescription') }}
    </button>
    <SaveState :field="field" />
  </section>
</template>
