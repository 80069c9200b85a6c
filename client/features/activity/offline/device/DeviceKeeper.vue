<script setup lang="ts">
import { useEventListener, useIntervalFn, whenever } from '@vueuse/core';
import { noop, throttle } from 'es-toolkit';
import { onBeforeUnmount, watch } from 'vue';
import { useRoute } from 'vue-router';
import { cacheVersion } from '@/shared/api/cache.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { staleWork } from '@/shared/api/staleness.ts';
import { heldUpTo, recentProjects } from '@/shared/device/snapshot.ts';
import { idle } from '@/shared/idle.ts';
import { device } from '@/shared/outbox/store.ts';
import { useSession } from '@/shared/session.ts';
import { IDLE_WAIT_MS, MAX_PROJECTS } from './bounds.ts';
import { saveSnapshot } from './save.ts';
import { createSync } from './sync.ts';

const SAVE_INTERVAL_MS = 1000;
const SYNC_INTERVAL_MS = 60_000;

// The shell, and so this, ends with the sign-in.
const ended = new AbortController();
onBeforeUnmount(() => ended.abort());
const { signal } = ended;

const saveNow = (): void => void (device.value && saveSnapshot(device.value));
const save = throttle(() => void idle(IDLE_WAIT_MS).then(saveNow), SAVE_INTERVAL_MS, { signal });
watch(cacheVersion, save, { immediate: true });
useEventListener(document, 'visibilitychange', () => (document.hidden ? saveNow() : void sync()));

const runRound = createSync(useSession().userId ?? '', signal);
let [isRunning, isWanted] = [false, false];

/** One round at a time. What fails is tried again in the next. */
async function sync(): Promise<void> {
  isWanted = true;
  if (isRunning) return;
  isRunning = true;
  while (isWanted && !signal.aborted) {
    isWanted = false;
    await runRound().then(save, noop);
  }
  isRunning = false;
}

const route = useRoute();
watch(
  () => route.params.projectId,
  (id) => {
    if (typeof id !== 'string') return;
    recentProjects.value = [...recentProjects.value.filter((each) => each !== id), id].slice(-MAX_PROJECTS);
    if (!heldUpTo.has(id)) void sync();
  },
  { immediate: true },
);
if (!isRunning) void sync();
staleWork.on(() => void sync());
whenever(() => !isOffline.value, sync);
useIntervalFn(() => void (document.hidden || sync()), SYNC_INTERVAL_MS);
</script>

<template>
  <slot />
</template>
