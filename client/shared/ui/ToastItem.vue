<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { useTimeoutFn } from '@vueuse/core';
import type { Toast } from '../toasts.ts';
import IconButton from './IconButton.vue';

const { toast } = defineProps<{ toast: Toast }>();
const emit = defineEmits<{ dismiss: [] }>();
const { start, stop } = useTimeoutFn(() => emit('dismiss'), toast.isError ? 12_000 : 6000);

function act(): void {
  emit('dismiss');
  toast.action?.run();
}
</script>

<template>
  <div
    class="pointer-events-auto flex max-w-md animate-enter items-center gap-2 rounded-lg border bg-raised py-1 ps-3 pe-1 shadow-float"
    @mouseenter="stop"
    @mouseleave="start()"
    @focusin="stop"
    @focusout="start()"
  >
    <CircleAlert v-if="toast.isError" class="text-danger" />
    <p class="line-clamp-3 py-1 wrap-anywhere">{{ toast.text }}</p>
    <button v-if="toast.action" type="button" class="button text-accent" @click="act">
      {{ toast.action.label }}
    </button>
    <IconButton :icon="X" :label="$t('common.dismiss')" @click="$emit('dismiss')" />
  </div>
</template>
