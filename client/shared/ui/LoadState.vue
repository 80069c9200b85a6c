<script setup lang="ts">
import { CloudAlert, CloudOff, Compass } from '@lucide/vue';
import { computed } from 'vue';
import { isOffline } from '../api/connection.ts';
import { explain } from '../api/failure.ts';
import { useHeadStart } from '../loading.ts';
import AppSpinner from './AppSpinner.vue';
import EmptyState from './EmptyState.vue';

/** Stands in for a view whose query has no data yet, or has failed. */
const { error } = defineProps<{ error: unknown }>();
defineEmits<{ retry: [] }>();
const failure = computed(() => (error ? explain(error) : undefined));
useHeadStart(() => !error && !isOffline.value);
</script>

<template>
  <EmptyState
    v-if="!failure && isOffline"
    :icon="CloudOff"
    :title="$t('shell.notHeld')"
    :hint="$t('shell.notHeldHint')"
  />
  <AppSpinner v-else-if="!failure" />
  <EmptyState
    v-else-if="failure.code === 'NOT_FOUND'"
    :icon="Compass"
    :title="$t('shell.nothingHere')"
    :hint="$t('shell.nothingHereHint')"
  />
  <EmptyState v-else role="alert" :icon="CloudAlert" :title="$t('errors.loadFailed')" :hint="failure.message">
    <button type="button" class="button button-outline" @click="$emit('retry')">
      {{ $t('common.retry') }}
    </button>
  </EmptyState>
</template>
