<script setup lang="ts">
import { formatAgo, formatInstant } from '../dates.ts';

defineProps<{ instant: string }>();
</script>

<template>
  <time :datetime="instant" :title="formatInstant(instant)" class="text-xs whitespace-nowrap text-muted">{{
    formatAgo(instant)
  }}</time>
</template>
