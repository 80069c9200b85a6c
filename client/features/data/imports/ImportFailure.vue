<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { upperFirst } from 'es-toolkit';
import { computed } from 'vue';
import type { Failure } from '@/shared/api/failure.ts';

const { failure, wasConfirmed } = defineProps<{ failure: Failure; wasConfirmed: boolean }>();
defineEmits<{ retry: [] }>();

/** The reply was lost, so the import may have gone through. */
const isUncertain = computed(() => wasConfirmed && failure.code === 'NETWORK');
const isPassing = computed(() => ['NETWORK', 'UNAVAILABLE', 'RATE_LIMITED'].includes(failure.code));

// A problem that has no translation comes as the rest of a sentence about its field.
const reason = computed(() => {
  const [field, problem] = Object.entries(failure.fields)[0] ?? [];
  if (!field || !problem) return failure.message;
  return problem === upperFirst(problem) ? problem : `The ${field.replace('_', ' ')} ${problem}.`;
});
</script>

<template>
  <div role="alert" class="mt-6 flex gap-2.5 rounded-lg border border-danger p-3">
    <CircleAlert class="mt-0.5 shrink-0 text-danger" />
    <div class="min-w-0 flex-1">
      <p class="font-medium">{{ $t(isUncertain ? 'imports.uncertain' : 'imports.refused') }}</p>
      <p class="wrap-anywhere text-muted">{{ isUncertain ? $t('imports.uncertainHint') : reason }}</p>
      <slot />
    </div>
    <button
      v-if="isPassing && !wasConfirmed"
      type="button"
      class="button button-outline"
      @click="$emit('retry')"
    >
      {{ $t('common.retry') }}
    </button>
  </div>
</template>
