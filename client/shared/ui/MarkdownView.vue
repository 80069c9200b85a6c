<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { renderMarkdown } from './markdown.ts';

const { source } = defineProps<{ source: string }>();
const element = useTemplateRef('element');

watchPostEffect(() => element.value?.replaceChildren(renderMarkdown(source)));
</script>

<template>
  <div ref="element" class="markdown" />
</template>
