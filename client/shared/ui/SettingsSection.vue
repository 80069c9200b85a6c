<script setup lang="ts">
defineProps<{ title: string; hint?: string }>();
</script>

<template>
  <section :aria-label="title">
    <div class="mb-4 grid grid-cols-[minmax(0,1fr)_auto] items-center justify-items-start gap-y-1">
      <h2 class="pe-4 text-base font-semibold">{{ title }}</h2>
      <div class="flex gap-2"><slot name="action" /></div>
      <p v-if="hint" class="col-span-2 text-muted">{{ hint }}</p>
    </div>
    <slot />
  </section>
</template>
