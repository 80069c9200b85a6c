<script setup lang="ts">
import { useDocumentVisibility, useEventListener, useIntervalFn } from '@vueuse/core';
import { ref, watch } from 'vue';
import type { BuildMessage } from '#common/pages';
import { prefetch } from './prefetch.ts';
import { buildId, fetchBuild, offerReload, offerReloadIfOutdated } from './reload.ts';
import { serviceWorkers, updateWorker } from './worker.ts';

const CHECK_EVERY_MS = 10 * 60_000;

/** The build that a reload would bring. */
const latest = ref(buildId);
const visibility = useDocumentVisibility();

/** Gets the app's files onto the device, and looks for a new version. */
async function check(): Promise<void> {
  if (await updateWorker()) return;
  const build = await fetchBuild();
  if (!build) return;
  latest.value = build.id;
  if (build.id === buildId) await prefetch(build.files);
}

useIntervalFn(() => void check(), CHECK_EVERY_MS, { immediateCallback: true });
watch(visibility, (state) => state === 'visible' && check());
useEventListener('online', check);
useEventListener(serviceWorkers(), 'controllerchange', () => void check());
useEventListener(serviceWorkers(), 'message', ({ data }: MessageEvent<Partial<BuildMessage> | null>) => {
  latest.value = data?.buildId ?? latest.value;
});
useEventListener('vite:preloadError', offerReloadIfOutdated);

// Each version is offered once, when someone is there to see it.
const offered = new Set([buildId]);
watch([latest, visibility], ([id, state]) => {
  if (state !== 'visible' || offered.has(id)) return;
  offered.add(id);
  offerReload();
});
</script>
