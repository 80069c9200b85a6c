<script setup lang="ts">
import { CloudOff } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, onBeforeUnmount, ref, watch } from 'vue';
import { refetchProjects } from '@/features/projects/projects/index.ts';
import { isLive } from '@/shared/api/connection.ts';
import { unsavedChanges } from '@/shared/api/mutate.ts';
import { isRetrying } from '@/shared/api/retry.ts';
import { dropConnection, subscribe } from '@/shared/api/socket.ts';
import { staleWork } from '@/shared/api/staleness.ts';
import { MyWorkChangedDocument } from '@/shared/generated/graphql.ts';

/** A connection that is back within this time was never worth a word. */
const GRACE_MS = 1500;

onBeforeUnmount(subscribe(MyWorkChangedDocument, () => ({}), { next: staleWork.mark }));
staleWork.on(refetchProjects);
useEventListener('offline', dropConnection);

const isCut = computed(() => !isLive.value || isRetrying.value);
const hasLasted = ref(false);
watch(
  isCut,
  (cut, _, onChange) => {
    hasLasted.value = false;
    const timer = setTimeout(() => (hasLasted.value = cut), GRACE_MS);
    onChange(() => clearTimeout(timer));
  },
  { immediate: true },
);
</script>

<template>
  <div
    role="status"
    class="pointer-events-none fixed inset-x-0 top-3 z-40 flex justify-center"
    :data-live="isLive"
  >
    <p
      v-if="hasLasted"
      class="flex animate-enter items-center gap-2 rounded-full border bg-raised px-3 py-1.5 text-xs font-medium text-warning shadow-float"
    >
      <CloudOff />
      {{ isRetrying ? $t('live.waiting', unsavedChanges) : $t('live.reconnecting') }}
    </p>
  </div>
</template>
