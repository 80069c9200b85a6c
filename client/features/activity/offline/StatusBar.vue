<script setup lang="ts">
import { CircleAlert, Clock, CloudOff, HardDrive } from '@lucide/vue';
import { useEventListener, whenever } from '@vueuse/core';
import { noop } from 'es-toolkit';
import { computed, ref, watch } from 'vue';
import { isLive, isOffline } from '@/shared/api/connection.ts';
import { useCommands } from '@/shared/commands.ts';
import { formatAgo } from '@/shared/dates.ts';
import { asOf } from '@/shared/device/snapshot.ts';
import { t } from '@/shared/i18n.ts';
import { unkeptFiles } from '@/shared/outbox/files.ts';
import { isWaiting } from '@/shared/outbox/order.ts';
import { canKeep, entries } from '@/shared/outbox/store.ts';
import { useToasts } from '@/shared/toasts.ts';
import OutboxDialog from './outbox/OutboxDialog.vue';
import { reasonFor } from './outbox/reason.ts';
import { useLasting } from './useLasting.ts';

const WORTH_TELLING_MS = 5 * 60_000;

const isListOpen = ref(false);
const waiting = computed(() => entries.value.filter(isWaiting));
const refused = computed(() => entries.value.filter(({ refusal }) => refusal));

const isCutOff = useLasting(() => isOffline.value);
const isReconnecting = useLasting(() => !isLive.value);
const isSlow = useLasting(() => waiting.value[0]?.id);
const showsWaiting = computed(() => waiting.value.length > 0 && (isSlow.value || isOffline.value));
const isAtRisk = computed(() => !canKeep.value || unkeptFiles.size > 0);

useCommands(() => [
  {
    label: t('offline.showUnsaved'),
    group: 'general',
    icon: Clock,
    enabled: () => waiting.value.length + refused.value.length > 0,
    run: () => (isListOpen.value = true),
  },
]);

function describeAge(time: number): string {
  const age = formatAgo(new Date(time).toISOString());
  return Date.now() - time > WORTH_TELLING_MS ? t('offline.asOf', { age }) : t('offline.partial');
}

const notice = computed(() => {
  if (isAtRisk.value)
    return { icon: HardDrive, text: t(isOffline.value ? 'offline.cannotKeepOffline' : 'offline.cannotKeep') };
  if (isCutOff.value || (isOffline.value && showsWaiting.value)) {
    return { icon: CloudOff, text: t('offline.offline'), hint: describeAge(asOf.value ?? Date.now()) };
  }
  return isReconnecting.value ? { icon: CloudOff, text: t('offline.reconnecting') } : undefined;
});

const toasts = useToasts();
let toastId = 0;
// One toast at a time, and none once there is nothing left to review.
watch([refused, isListOpen], ([now, isOpen], [before]) => {
  const latest = now.findLast(({ key }) => !before.some((each) => each.key === key));
  if (isOpen || now.length < before.length || latest) toasts.dismiss(toastId);
  if (!latest?.refusal || isOpen) return;
  const action = { label: t('offline.review'), run: () => (isListOpen.value = true) };
  toastId = toasts.show({ text: reasonFor(latest.refusal), isError: true, action });
});

// A browser that runs short of room may clear a site's storage, unless it has agreed not to.
whenever(
  () => isOffline.value && waiting.value.length > 0,
  () => (navigator.storage as StorageManager | undefined)?.persist().catch(noop),
  { once: true },
);

useEventListener('beforeunload', (event) => {
  if (isAtRisk.value && waiting.value.length + refused.value.length > 0) event.preventDefault();
});
</script>

<template>
  <div role="status" :data-live="isLive">
    <div
      v-if="notice || showsWaiting || refused.length > 0"
      data-status-bar
      class="flex min-h-10 items-center gap-2 border-t bg-canvas py-0.5 ps-3 pe-1.5 text-xs lg:ps-5"
    >
      <component :is="notice.icon" v-if="notice" class="text-warning" />
      <p class="min-w-0 flex-1">
        <span class="font-medium">{{ notice?.text }}</span> <span class="text-muted">{{ notice?.hint }}</span>
      </p>
      <button
        v-if="showsWaiting || refused.length > 0"
        type="button"
        class="button gap-3"
        @click="isListOpen = true"
      >
        <span v-if="refused.length > 0" class="flex items-center gap-1.5 text-danger">
          <CircleAlert />{{ $t('offline.refused', refused.length) }}
        </span>
        <span
          v-if="showsWaiting"
          class="flex items-center gap-1.5"
          :class="{ 'max-sm:hidden': refused.length > 0 }"
        >
          <Clock class="text-muted" />{{ $t('offline.waiting', waiting.length) }}
        </span>
      </button>
    </div>
  </div>
  <OutboxDialog v-if="isListOpen" @close="isListOpen = false" />
</template>
