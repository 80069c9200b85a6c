<script setup lang="ts">
import { shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import { type Mentions, withBoxes } from '#common/markdown/index';
import ExtensionPoint from '../ExtensionPoint.vue';
import { showImage } from './attachedImages.ts';
import { renderMarkdown } from './markdown.ts';

defineOptions({ inheritAttrs: false });
const { source, mentions, tickable } = defineProps<{
  source: string;
  mentions?: Mentions;
  /** Whether the boxes of a checklist can be used. */
  tickable?: boolean;
}>();
const emit = defineEmits<{ tick: [source: string] }>();
const element = useTemplateRef('element');
const rendering = shallowRef<symbol>();

watchPostEffect(() => {
  const content = renderMarkdown(source, mentions);
  const boxes = [...content.querySelectorAll('input')];
  for (const box of boxes) box.disabled = !tickable;
  // The boxes are replaced with the rest, and the keyboard's place must not go with them.
  const focusedLine = element.value?.querySelector<HTMLElement>('input:focus')?.dataset.line;
  element.value?.replaceChildren(content);
  rendering.value = Symbol();
  element.value?.querySelectorAll<HTMLElement>('[data-attachment]').forEach(showImage);
  boxes.find(({ dataset }) => dataset.line === focusedLine)?.focus({ preventScroll: true });
});

function tick({ target }: Event): void {
  const { dataset, checked } = target as HTMLInputElement;
  emit('tick', withBoxes(source, [Number(dataset.line)], checked));
}
</script>

<template>
  <div ref="element" class="markdown" v-bind="$attrs" @change="tick" />
  <ExtensionPoint v-if="rendering" :key="rendering" name="markdown.content" :root="element" />
</template>
