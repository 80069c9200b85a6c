<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
</script>

<template>
  <div
    class="flex flex-1 animate-late items-center justify-center p-6 text-muted"
    role="status"
    :aria-label="$t('common.loading')"
  >
    <LoaderCircle class="animate-spin" />
  </div>
</template>
