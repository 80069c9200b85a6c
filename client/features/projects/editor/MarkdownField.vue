<script setup lang="ts">
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue';
import { t } from '@/shared/i18n.ts';
import { isComposing } from '@/shared/keys.ts';
import { useToasts } from '@/shared/toasts.ts';
import { holdKeysUntil } from '@/shared/typeAhead.ts';
import GrowingTextarea from '@/shared/ui/GrowingTextarea.vue';
import { filesIn, isTextMeant } from '@/shared/useIncomingFiles.ts';
import type { FieldProps } from './field.ts';
import { uploads } from './files.ts';
import { LoadedEditor, loadEditor } from './loading.ts';
import { useShownText } from './useShownText.ts';

/**
 * The field for all Markdown. The editor's code is fetched when a field is first used. A textarea stands in until then,
 * as only a real field opens a phone's keyboard and takes what an input method composes. The slot ends the bar of a touch screen.
 */
const props = defineProps<FieldProps & { /** Without a frame. */ bare?: boolean }>();
const emit = defineEmits<{ leave: [] }>();
const stored = defineModel<string>({ required: true });
const text = useShownText(stored);

const [root, standIn, editor] = [useTemplateRef('root'), useTemplateRef('standIn'), useTemplateRef('editor')];
const untouched = text.value;
const isWordOpen = ref(false);
const hasStandIn = ref(!LoadedEditor.value);
const hasEditor = computed(() => LoadedEditor.value && !isWordOpen.value);

onMounted(() => text.value && loadEditor());
watch(
  editor,
  () => {
    const element = standIn.value?.element;
    if (element && element === document.activeElement)
      editor.value?.focus({ anchor: element.selectionStart, head: element.selectionEnd });
    hasStandIn.value = false;
  },
  { flush: 'post' },
);

/** A key that means more to the editor than to a textarea waits for it, with all that is typed after it. */
function deferKey(event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, altKey, shiftKey, target } = event;
  const { value, selectionStart } = target as HTMLTextAreaElement;
  const line = value.slice(0, selectionStart).split('\n').at(-1) ?? '';
  const needsEditor =
    ctrlKey || metaKey ? /^[bik]$/.test(key) : key === 'Enter' && /^\s*([-*+>]|\d+[.)]) /.test(line);
  if (!needsEditor || altKey || shiftKey || isComposing(event)) return;
  // Pressed again, and still no editor: it could not be loaded.
  if (!event.isTrusted && key === 'Enter') return;
  event.preventDefault();
  if (event.isTrusted) void holdKeysUntil(loadEditor(), event);
}

async function takeFiles(event: ClipboardEvent | DragEvent): Promise<void> {
  const isDrop = event instanceof DragEvent;
  const data = isDrop ? event.dataTransfer : event.clipboardData;
  if (!data?.files.length || (!isDrop && isTextMeant(data))) return;
  event.preventDefault();
  const [files, upload] = [filesIn(data), uploads.get(props.taskId ?? '')];
  if (!upload) return void useToasts().show({ text: t('editor.noFiles'), isError: true });
  await loadEditor();
  await nextTick();
  if (editor.value) await editor.value.addFiles(files, isDrop ? event : undefined);
  else for (const file of files) await upload(file);
}

function allowDrop(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

function leave({ relatedTarget }: FocusEvent): void {
  if (!root.value?.contains(relatedTarget as Node | null) && !editor.value?.isChoosing) emit('leave');
}

/** Puts the caret at `at`, counted with line ends as one character. Without it, the caret stays where it was. */
function focus(at?: number): void {
  if (editor.value) return editor.value.focus(at === undefined ? undefined : { anchor: at });
  const element = standIn.value?.element;
  if (at !== undefined) element?.setSelectionRange(at, at);
  element?.focus();
}

defineExpose({ focus });
</script>

<template>
  <div
    ref="root"
    class="markdown-field"
    :class="{ field: !bare, 'border-danger': invalid }"
    @focusout="leave"
    @paste.capture="takeFiles"
    @drop.capture="takeFiles"
    @dragenter="allowDrop"
    @dragover="allowDrop"
  >
    <GrowingTextarea
      v-if="hasStandIn"
      ref="standIn"
      v-model="text"
      :aria-label="label"
      :aria-invalid="invalid"
      :placeholder="placeholder"
      :readonly="readonly"
      @focus="loadEditor"
      @keydown="deferKey"
      @compositionstart="isWordOpen = true"
      @compositionend="isWordOpen = false"
    />
    <component
      :is="LoadedEditor"
      v-if="hasEditor"
      ref="editor"
      v-model="text"
      v-bind="{ label, placeholder, invalid, readonly, projectId, taskId, mentions }"
      :untouched="untouched"
    >
      <slot />
    </component>
  </div>
</template>
