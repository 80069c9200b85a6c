<script setup lang="ts">
defineProps<{ name: string }>();
</script>

<template>
  <span
    aria-hidden="true"
    class="flex size-4 shrink-0 items-center justify-center rounded border border-line-strong text-[9px] font-semibold text-muted before:content-[attr(data-letter)]"
    :data-letter="Array.from(name)[0]?.toUpperCase()"
  />
</template>
