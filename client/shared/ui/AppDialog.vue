<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue';
import IconButton from './IconButton.vue';

/** A modal that is open for as long as it is mounted. Only a `form` shows its title. */
const { kind = 'form' } = defineProps<{ title: string; kind?: 'form' | 'bare' | 'drawer' }>();
const emit = defineEmits<{ close: [] }>();
const dialog = useTemplateRef('dialog');

onMounted(() => dialog.value?.showModal());
// Closing, unlike removal, hands focus back to where it was.
onBeforeUnmount(() => dialog.value?.close());

function closeFromBackdrop({ target }: MouseEvent): void {
  if (target === dialog.value) emit('close');
}
</script>

<template>
  <dialog
    ref="dialog"
    class="overflow-visible text-ink shadow-float backdrop:bg-scrim"
    :class="
      kind === 'drawer'
        ? 'h-dvh max-h-none w-72 bg-canvas'
        : 'mx-auto mt-3 w-xl max-w-[calc(100vw-1.5rem)] rounded-xl border bg-raised sm:mt-[12dvh]'
    "
    :aria-label="title"
    @close="$emit('close')"
    @mousedown="closeFromBackdrop"
  >
    <div v-if="kind === 'form'" class="max-h-[82dvh] overflow-y-auto rounded-xl p-5">
      <h2 class="me-8 mb-4 truncate font-semibold">{{ title }}</h2>
      <slot />
      <IconButton
        class="absolute end-3 top-3.5"
        :icon="X"
        :label="$t('common.close')"
        @click="$emit('close')"
      />
    </div>
    <slot v-else />
  </dialog>
</template>
