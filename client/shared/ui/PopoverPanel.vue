<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot } from 'reka-ui';
import { unlessComposing } from '../keys.ts';

/** One that `shifts` opens beside its anchor, and moves up or down as far as it takes to fit. */
const { anchor } = defineProps<{ anchor: HTMLElement; label: string; shifts?: boolean }>();
const emit = defineEmits<{ escape: []; leave: [] }>();

// All that is outside an open dialog is inert.
const container = anchor.closest('dialog') ?? 'body';
const escape = unlessComposing(() => emit('escape'));

/** A click on the button is left to the button, which would otherwise open the panel again. */
function leave(event: Event): void {
  if (!anchor.contains(event.target as Node)) emit('leave');
}
</script>

<template>
  <PopoverRoot open>
    <PopoverPortal :to="container">
      <PopoverContent
        :reference="anchor"
        :side="shifts ? 'right' : 'bottom'"
        :prioritize-position="shifts"
        align="start"
        :side-offset="4"
        :collision-padding="8"
        :aria-label="label"
        class="z-60 flex max-h-(--reka-popper-available-height) max-w-[calc(100vw-1rem)] flex-col overflow-y-auto rounded-lg border bg-raised text-sm font-normal shadow-float outline-none"
        @interact-outside="leave"
        @close-auto-focus.prevent
        @keydown.esc="escape"
      >
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>
