<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { PopoverPanel } from './popover.ts';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string }>();
const open = defineModel<boolean>('open');
const button = useTemplateRef('button');

function close(): void {
  open.value = false;
  button.value?.focus({ preventScroll: true });
}
</script>

<template>
  <button
    ref="button"
    type="button"
    class="button"
    aria-haspopup="dialog"
    :aria-expanded="open"
    :aria-label="label"
    v-bind="$attrs"
    @click="open = !open"
  >
    <slot />
  </button>
  <PopoverPanel v-if="open && button" :anchor="button" :label="label" @escape="close" @leave="open = false">
    <slot name="panel" :close="close" />
  </PopoverPanel>
</template>
