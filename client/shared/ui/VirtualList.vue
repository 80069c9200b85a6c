<script setup lang="ts" generic="Item extends { id: string }">
import { useTemplateRef } from 'vue';
import VirtualRows from './VirtualRows.vue';

/** Virtual rows that scroll by themselves. */
defineProps<{ items: readonly Item[]; rowHeight: number; label: string }>();
defineEmits<{ nearEnd: [] }>();
const rows = useTemplateRef<{ reveal: (index: number) => void }>('rows');

defineExpose({ reveal: (index: number) => rows.value?.reveal(index) });
</script>

<template>
  <div data-scroller class="min-h-0 flex-1 overflow-y-auto [overflow-anchor:none]">
    <VirtualRows
      ref="rows"
      v-slot="row"
      :items="items"
      :row-height="rowHeight"
      :label="label"
      @near-end="$emit('nearEnd')"
    >
      <slot v-bind="row" />
    </VirtualRows>
  </div>
</template>
