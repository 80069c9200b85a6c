<script setup lang="ts" generic="Item extends { id: string }">
import { useTemplateRef, watch } from 'vue';
import { useVirtualRows } from './useVirtualRows.ts';

const PRELOAD_ROWS = 30;

/** Keeps only the rows in view in the page, and tells when the end is near. An ancestor with `data-scroller` scrolls it. */
const { items, rowHeight } = defineProps<{ items: readonly Item[]; rowHeight: number; label: string }>();
const emit = defineEmits<{ nearEnd: [] }>();
const { rows, height, reveal, vMeasured } = useVirtualRows(
  () => items,
  () => rowHeight,
  useTemplateRef('list'),
);

watch(rows, (shown) => {
  if ((shown.at(-1)?.index ?? 0) >= items.length - PRELOAD_ROWS) emit('nearEnd');
});

defineExpose({ reveal });
</script>

<template>
  <ul ref="list" class="relative" :aria-label="label" :style="{ height: `${height}px` }">
    <li
      v-for="{ item, index, start } in rows"
      :key="item.id"
      v-measured
      :data-index="index"
      class="absolute inset-x-0"
      :style="{ top: `${start}px` }"
    >
      <slot :item="item" :index="index" />
    </li>
  </ul>
</template>
