<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; hint?: string }>();
</script>

<template>
  <div class="flex flex-1 flex-col items-center justify-center gap-1 px-6 py-12 text-center">
    <div class="mb-3 rounded-xl border bg-canvas p-3 text-muted">
      <component :is="icon" class="size-5" />
    </div>
    <p class="text-base font-medium">{{ title }}</p>
    <p v-if="hint" class="max-w-xs text-muted">{{ hint }}</p>
    <div class="mt-4 flex gap-2 empty:hidden"><slot /></div>
  </div>
</template>
