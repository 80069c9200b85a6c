<script setup lang="ts">
defineProps<{ share: number; label: string }>();
</script>

<template>
  <div
    role="progressbar"
    class="my-1.5 h-1 overflow-hidden rounded-full bg-active"
    :aria-label="label"
    :aria-valuenow="Math.round(share * 100)"
  >
    <div
      class="h-full origin-left bg-accent transition-transform"
      :style="{ transform: `scaleX(${share})` }"
    />
  </div>
</template>
