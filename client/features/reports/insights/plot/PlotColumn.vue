<script setup lang="ts">
import { computed } from 'vue';
import type { Scales } from './plot.ts';

const { scales, index, value } = defineProps<{ scales: Scales; index: number; value: number }>();

const width = computed(() => Math.min(scales.step * 0.7, 44));
</script>

<template>
  <rect
    :x="scales.x(index) - width / 2"
    :y="scales.y(value)"
    :width="width"
    :height="scales.bottom - scales.y(value)"
    rx="2"
    class="fill-accent"
  />
</template>
