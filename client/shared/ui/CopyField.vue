<script setup lang="ts">
import { Check, Copy } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import { onMounted, useTemplateRef } from 'vue';

/** Shows a secret or a link for the person to take away. */
defineProps<{ label: string; value: string }>();
const { copy, copied } = useClipboard({ legacy: true });

// In a dialog it takes the place of the form that had the focus, too late for `autofocus`.
const input = useTemplateRef('input');
onMounted(() => input.value?.closest('dialog') && input.value.focus());

const selectAll = ({ target }: Event): void => (target as HTMLInputElement).select();
</script>

<template>
  <div class="flex gap-2">
    <input
      ref="input"
      readonly
      autofocus
      class="field font-mono text-xs"
      :value="value"
      :aria-label="label"
      @focus="selectAll"
    />
    <button type="button" class="button button-outline h-9" @click="copy(value)">
      <component :is="copied ? Check : Copy" />{{ $t(copied ? 'common.copied' : 'common.copy') }}
    </button>
  </div>
</template>
