<script setup lang="ts">
import type { SavedText } from '../useSavedText.ts';
import FieldError from './FieldError.vue';

defineProps<{ field: SavedText }>();
</script>

<template>
  <div v-if="field.error" class="flex flex-wrap items-baseline gap-x-3 text-xs">
    <FieldError :message="$t('errors.notSaved', { reason: field.error })" />
    <button type="button" class="cursor-pointer font-medium underline" @click="field.commit">
      {{ $t('common.retry') }}
    </button>
    <button type="button" class="cursor-pointer font-medium underline" @click="field.discard">
      {{ $t('common.discard') }}
    </button>
  </div>
</template>
