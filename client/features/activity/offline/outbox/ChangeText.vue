<script setup lang="ts">
import { computed } from 'vue';
import { differenceOf } from './difference.ts';

/** With `other`, the part that differs from that is marked. */
const { text, other } = defineProps<{ text: string; other?: string; caption?: string }>();
const parts = computed(() => differenceOf(text, other ?? text));
</script>

<template>
  <div class="min-w-0">
    <p v-if="caption" class="section-title mb-1">{{ caption }}</p>
    <p
      dir="auto"
      tabindex="0"
      class="max-h-36 overflow-y-auto rounded-md bg-hover px-2 py-1.5 wrap-anywhere whitespace-pre-wrap"
    >
      <span>{{ text ? parts.before : $t('clash.empty') }}</span>
      <mark v-if="parts.own" class="rounded-xs bg-progress/25 text-ink">{{ parts.own }}</mark>
      <span>{{ parts.after }}</span>
    </p>
  </div>
</template>
