<script setup lang="ts">
defineProps<{ label: string; hint?: string }>();
</script>

<template>
  <div class="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 p-3">
    <div class="min-w-0 flex-1 basis-40">
      <p class="font-medium">{{ label }}</p>
      <p v-if="hint" class="mt-0.5 text-xs wrap-anywhere text-muted">{{ hint }}</p>
    </div>
    <slot />
  </div>
</template>
