<script setup lang="ts">
import { Upload } from '@lucide/vue';

defineProps<{ prominent?: boolean }>();
</script>

<template>
  <RouterLink :to="{ name: 'import' }" class="button button-outline">
    <template v-if="prominent">{{ $t('imports.moveIn') }}</template>
    <template v-else
      ><Upload /><span class="max-sm:sr-only">{{ $t('imports.action') }}</span></template
    >
  </RouterLink>
</template>
