// The service worker. It is not Workbox, whose precache deletes a build's files as soon as the next build takes over.
// Here a new build takes over at once, and an older one keeps its files for as long as a tab runs it.

import { noop } from 'es-toolkit';
import { type BuildMessage, isAppPath } from '#common/pages';
import { deleteUnusedBuilds, noteTab } from './cleanup.ts';
import { pageFor, revalidate } from './page.ts';
import { precache } from './precache.ts';
import { build, pathOf, worker } from './scope.ts';
import { findFile } from './storage.ts';

worker.addEventListener('install', (event) => event.waitUntil(precache().then(() => worker.skipWaiting())));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = pathOf(request.url);
  if (request.method !== 'GET' || !path) return;

  if (request.mode === 'navigate' && isAppPath(path)) {
    const page = pageFor(request, path);
    event.respondWith(page);
    event.waitUntil(page.then(() => revalidate(path)).catch(noop));
  } else if (path.startsWith('/assets/')) {
    event.respondWith(
      findFile(request.url)
        .catch(noop)
        .then((file) => file ?? fetch(request)),
    );
  }
});

worker.addEventListener('message', (event) => {
  const { buildId } = (event.data ?? {}) as Partial<BuildMessage>;
  if (!buildId || !(event.source instanceof Client)) return;
  event.waitUntil(
    Promise.allSettled([
      noteTab(event.source, buildId).then(deleteUnusedBuilds),
      compareWithServer(event.source, buildId),
    ]),
  );
});

/** Ids have no order, so the server decides which is the newer: a tab may also be ahead of this worker. */
async function compareWithServer(tab: Client, buildId: string): Promise<void> {
  if ((await revalidate(pathOf(tab.url) ?? '/')) !== build.id) return;
  if (buildId !== build.id) tab.postMessage({ buildId: build.id } satisfies BuildMessage);
  // In case the cache was cleared.
  await precache();
}
