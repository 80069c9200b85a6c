<script setup lang="ts">
import { useTaskFilter } from './useTaskFilter.ts';

const filters = useTaskFilter();
</script>

<template>
  <p
    v-for="{ message, count, remove } in filters.dropped"
    :key="message"
    role="status"
    class="border-b px-3 py-2 text-xs text-muted lg:ps-5"
  >
    {{ $t(message, count) }}
    <button
      type="button"
      class="ms-1 cursor-pointer font-medium text-ink underline underline-offset-2"
      @click="remove"
    >
      {{ $t('filters.removeDeleted') }}
    </button>
  </p>
</template>
