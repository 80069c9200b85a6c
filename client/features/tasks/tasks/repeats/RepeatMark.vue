<script setup lang="ts">
import { Repeat } from '@lucide/vue';
</script>

<template>
  <span role="img" class="chip shrink-0 px-1.5" :aria-label="$t('repeats.repeats')"
    ><Repeat class="size-3"
  /></span>
</template>
