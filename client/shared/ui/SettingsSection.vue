<script setup lang="ts">
defineProps<{ title: string; hint?: string }>();
</script>

<template>
  <section :aria-label="title">
    <div class="mb-4 flex items-start gap-4">
      <div class="min-w-0 flex-1">
        <h2 class="text-base font-semibold">{{ title }}</h2>
        <p v-if="hint" class="mt-0.5 text-muted">{{ hint }}</p>
      </div>
      <slot name="action" />
    </div>
    <slot />
  </section>
</template>
