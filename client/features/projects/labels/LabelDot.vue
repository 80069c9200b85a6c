<script setup lang="ts">
import type { LabelColor } from '@/shared/generated/graphql.ts';
import { COLORS } from './colors.ts';

defineProps<{ color: LabelColor }>();
</script>

<template>
  <span class="size-2 shrink-0 rounded-full" :style="{ background: COLORS[color] }" />
</template>
