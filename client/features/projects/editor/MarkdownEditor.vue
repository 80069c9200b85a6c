<script setup lang="ts">
import { EditorState, type StateCommand } from '@codemirror/state';
import { EditorView, type KeyBinding, keymap, placeholder as hint, type ViewUpdate } from '@codemirror/view';
import { useFileDialog, useMediaQuery } from '@vueuse/core';
import { computed, onMounted, ref, useId, useTemplateRef } from 'vue';
import { isShowable } from '@/shared/ui/attachedImages.ts';
import { insertImage } from './codemirror/formatting.ts';
import { mentionNames } from './codemirror/preview.ts';
import { useEditorView } from './codemirror/useEditorView.ts';
import type { FieldProps } from './field.ts';
import { uploads } from './files.ts';
import FormatBar from './FormatBar.vue';
import MentionList from './mentions/MentionList.vue';
import { namesByHandle } from './mentions/names.ts';
import { type Candidate, useMentionPicker } from './mentions/useMentionPicker.ts';

/** The part of `MarkdownField` that needs CodeMirror. */
const props = defineProps<FieldProps & { untouched: string }>();
const text = defineModel<string>({ required: true });

const [root, listId] = [useTemplateRef('root'), useId()];
const isTouch = useMediaQuery('(pointer: coarse)');
const hasFocus = ref(false);

const picker = useMentionPicker(() => props.projectId);
const isPicking = computed(() => picker.offered.length > 0);
const offeredNames = computed(() => namesByHandle(picker.people));
const listTop = ref(0);

function follow({ state, view: { hasFocus: isFocused } }: ViewUpdate): void {
  hasFocus.value = isFocused;
  picker.read(isFocused ? state : undefined);
  if (picker.start === undefined) return;
  const bottom = view.coordsAtPos(picker.start)?.bottom ?? 0;
  listTop.value = bottom - view.dom.getBoundingClientRect().top;
}

function pick({ handle }: Candidate): void {
  const [from = 0, insert] = [picker.start, `@${handle} `];
  const changes = { from, to: view.state.selection.main.head, insert };
  view.dispatch({ changes, selection: { anchor: from + insert.length }, userEvent: 'input.complete' });
}

const whilePicking = (key: string, run: (highlighted: Candidate) => void): KeyBinding => ({
  key,
  stopPropagation: true,
  run() {
    const candidate = picker.offered[picker.highlighted];
    if (candidate) run(candidate);
    return candidate !== undefined;
  },
});

const view: EditorView = useEditorView(text, {
  untouched: props.untouched,
  fixed: [
    EditorView.updateListener.of((update) => queueMicrotask(() => follow(update))),
    keymap.of([
      whilePicking('Enter', pick),
      whilePicking('Tab', pick),
      whilePicking('Escape', picker.dismiss),
      whilePicking('ArrowDown', () => picker.step(1)),
      whilePicking('ArrowUp', () => picker.step(-1)),
    ]),
  ],
  changing: () => [
    // The caret stays clear of the bar.
    EditorView.scrollMargins.of(() => ({ bottom: isTouch.value ? 48 : 0 })),
    EditorState.readOnly.of(props.readonly),
    mentionNames.of(offeredNames.value),
    props.mentions ? mentionNames.of(props.mentions) : [],
    props.placeholder ? hint(props.placeholder) : [],
    EditorView.contentAttributes.of({
      'aria-label': props.label,
      'aria-invalid': String(props.invalid),
      ...(props.projectId && { 'aria-autocomplete': 'list' }),
      ...(isPicking.value && {
        'aria-controls': listId,
        'aria-activedescendant': `${listId}-${picker.highlighted}`,
      }),
    }),
  ],
});
onMounted(() => root.value?.prepend(view.dom));

function focus(selection?: { anchor: number; head?: number }): void {
  view.focus();
  view.dispatch({ selection, scrollIntoView: true });
}

function run(command: StateCommand): void {
  if (!props.readonly) command(view);
  view.focus();
}

const upload = computed(() => uploads.get(props.taskId ?? ''));

/** Every file is attached, and images also show: at the caret, or at the point where they were dropped. */
async function addFiles(files: File[], point?: { x: number; y: number }): Promise<void> {
  const [attach, anchor] = [upload.value, point && view.posAtCoords(point, false)];
  focus(anchor === undefined ? undefined : { anchor });
  for (const file of files) {
    const id = await attach?.(file);
    if (id && isShowable(file)) insertImage({ id, name: file.name })(view);
  }
}

/** While a file is being chosen, a phone takes the focus from the field, which has not been left. */
const isChoosing = ref(false);
const chooser = useFileDialog({ accept: 'image/*', reset: true });
function endChoice(files: FileList | null = null): void {
  isChoosing.value = false;
  void addFiles(Array.from(files ?? []));
}
chooser.onChange(endChoice);
chooser.onCancel(() => endChoice());
function choose(): void {
  chooser.open();
  isChoosing.value = true;
}

defineExpose({ focus, addFiles, isChoosing });
</script>

<template>
  <div ref="root" class="relative grid grid-rows-[1fr_auto]">
    <FormatBar
      v-if="isTouch && (hasFocus || text)"
      :mentions="projectId !== undefined"
      :images="upload !== undefined"
      @run="run"
      @image="choose"
    >
      <slot />
    </FormatBar>
    <MentionList
      v-if="isPicking"
      :id="listId"
      v-model="picker.highlighted"
      :offered="picker.offered"
      :style="{ top: `${listTop}px` }"
      @pick="pick"
    />
  </div>
</template>
