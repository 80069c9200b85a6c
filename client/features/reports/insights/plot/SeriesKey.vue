<script setup lang="ts">
import type { Series } from './plot.ts';

defineProps<{ series: Omit<Series, 'values'> }>();
</script>

<template>
  <span class="inline-flex items-center gap-1.5 text-xs text-muted">
    <span
      :class="[
        series.color,
        series.dashed ? 'w-4 border-t border-dashed border-current' : 'size-2 rounded-xs bg-current',
      ]"
    />
    {{ series.name }}
  </span>
</template>
