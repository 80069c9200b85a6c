<script setup lang="ts">
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { useTaskFilter } from './useTaskFilter.ts';

const filters = useTaskFilter();
const labels = useUrlParam('label');
</script>

<template>
  <p v-if="filters.deletedLabelCount > 0" role="status" class="order-last w-full py-1 text-xs text-muted">
    {{ $t('filters.deletedLabels', filters.deletedLabelCount) }}
    <button
      type="button"
      class="ms-1 cursor-pointer font-medium text-ink underline underline-offset-2"
      @click="labels = filters.filter.labelIds?.join() ?? ''"
    >
      {{ $t('filters.removeDeleted') }}
    </button>
  </p>
</template>
