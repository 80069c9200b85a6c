<script setup lang="ts" generic="Item extends { id: string }">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useTemplateRef, watch } from 'vue';

const OVERSCAN = 8;
const PRELOAD_ROWS = 30;

/** Keeps only the rows in view in the page, and asks for more before the end is reached. */
const { items, rowHeight } = defineProps<{ items: readonly Item[]; rowHeight: number; label: string }>();
const emit = defineEmits<{ nearEnd: [] }>();
const scroller = useTemplateRef('scroller');

const virtualizer = useVirtualizer(
  computed(() => {
    const current = items;
    return {
      count: current.length,
      overscan: OVERSCAN,
      getScrollElement: () => scroller.value,
      estimateSize: () => rowHeight,
      getItemKey: (index: number) => current[index]?.id ?? index,
    };
  }),
);

const rows = computed(() =>
  virtualizer.value.getVirtualItems().flatMap(({ index, start }) => {
    const item = items[index];
    return item ? { item, index, start } : [];
  }),
);

watch(rows, (shown) => {
  if ((shown.at(-1)?.index ?? 0) >= items.length - PRELOAD_ROWS) emit('nearEnd');
});

const measure = (element: unknown): void => virtualizer.value.measureElement(element as Element | null);

defineExpose({ scroller, reveal: (index: number): void => virtualizer.value.scrollToIndex(index) });
</script>

<template>
  <div ref="scroller" class="min-h-0 flex-1 overflow-y-auto">
    <ul class="relative" :aria-label="label" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <li
        v-for="{ item, index, start } in rows"
        :key="item.id"
        :ref="measure"
        :data-index="index"
        class="absolute inset-x-0"
        :style="{ top: `${start}px` }"
      >
        <slot :item="item" :index="index" />
      </li>
    </ul>
  </div>
</template>
