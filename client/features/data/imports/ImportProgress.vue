<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import TransferBar from '@/shared/ui/TransferBar.vue';

defineProps<{ step: 'previewing' | 'importing'; sent: number }>();
</script>

<template>
  <div role="status" class="me-auto w-full animate-late text-xs text-muted sm:w-auto sm:flex-1 sm:pe-4">
    <template v-if="sent < 1">
      {{ $t('imports.sending') }}
      <TransferBar :share="sent" :label="$t('imports.sending')" />
    </template>
    <p v-else class="flex items-center gap-2">
      <LoaderCircle class="shrink-0 animate-spin" />{{ $t(`imports.${step}`) }}
    </p>
  </div>
</template>
