<script setup lang="ts">
defineProps<{ label: string }>();
</script>

<template>
  <div class="grid grid-cols-[6rem_minmax(0,1fr)]">
    <dt class="flex h-8 items-center text-muted pointer-coarse:h-9">{{ label }}</dt>
    <dd class="flex flex-col items-start">
      <slot />
    </dd>
  </div>
</template>
