<script setup lang="ts">
import { useElementVisibility, useObjectUrl, whenever } from '@vueuse/core';
import { onBeforeUnmount, ref, shallowRef, useTemplateRef } from 'vue';
import { fetchFile } from '@/shared/api/files.ts';
import { type Attachment, contentPathOf } from './files.ts';

/** Fetches an image once it is in sight. The slot stands in until then, and if it cannot be shown. */
defineOptions({ inheritAttrs: false });
const { attachment } = defineProps<{ attachment: Attachment; alt: string }>();

const bytes = shallowRef<Blob>();
// The blob has the type that the server told from its bytes, so its URL opens as a picture and as nothing else.
const url = useObjectUrl(bytes);
const hasFailed = ref(false);

const leaving = new AbortController();
onBeforeUnmount(() => leaving.abort());

async function load(): Promise<void> {
  try {
    bytes.value = await fetchFile(contentPathOf(attachment), { signal: leaving.signal });
  } catch {
    hasFailed.value = true;
  }
}
whenever(useElementVisibility(useTemplateRef<HTMLElement>('standIn')), load, { once: true });
</script>

<template>
  <img
    v-if="url && !hasFailed"
    v-bind="$attrs"
    :src="url"
    :alt="alt"
    draggable="false"
    @error="hasFailed = true"
  />
  <div v-else ref="standIn"><slot :has-failed="hasFailed" /></div>
</template>
