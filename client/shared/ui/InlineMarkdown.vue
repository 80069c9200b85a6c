<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, defineAsyncComponent, nextTick, ref, useTemplateRef } from 'vue';
import { unlessComposing } from '../keys.ts';
import { type TextSource, useSavedText } from '../useSavedText.ts';
import GrowingTextarea from './GrowingTextarea.vue';
import IconButton from './IconButton.vue';
import SaveState from './SaveState.vue';

const MarkdownView = defineAsyncComponent(() => import('./MarkdownView.vue'));

const props = defineProps<TextSource & { readonly?: boolean }>();
const field = useSavedText(props);
const textarea = useTemplateRef('textarea');
const root = useTemplateRef('root');
const isFocused = ref(false);
const isEditing = computed(() => isFocused.value || field.isDirty);

async function edit(): Promise<void> {
  isFocused.value = true;
  await nextTick();
  textarea.value?.element?.focus();
}

/** A click on a link or a checkbox, or one that ends a selection, is not a wish to edit. */
function editOnClick({ target }: MouseEvent): void {
  if (!props.readonly && !(target as Element).closest('a, input') && getSelection()?.isCollapsed) void edit();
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

const finish = unlessComposing(() => root.value?.focus());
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
        @click="edit"
      />
    </div>
    <template v-if="isEditing">
      <GrowingTextarea
        ref="textarea"
        v-model="field.text"
        class="field min-h-28 leading-relaxed"
        :aria-label="$t('common.description')"
        :aria-invalid="Boolean(field.error)"
        @focus="isFocused = true"
        @blur="leave"
        @keydown.esc="finish"
        @keydown.ctrl.enter="finish"
        @keydown.meta.enter="finish"
      />
      <p v-if="!field.error" class="mt-1 text-xs text-muted">
        {{ $t(isFocused ? 'common.markdownHint' : 'common.unsavedDraft') }}
      </p>
    </template>
    <div v-else-if="field.text" @click="editOnClick">
      <MarkdownView :source="field.text" :tickable="!readonly" @tick="tick" />
    </div>
    <button v-else-if="!readonly" type="button" class="button button-value -mx-2 text-muted" @click="edit">
      {{ $t('common.addDescription') }}
    </button>
    <SaveState :field="field" />
  </section>
</template>
