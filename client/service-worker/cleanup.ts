import { isAppPath } from '#common/pages';
import { pathOf, urlOf, worker } from './scope.ts';
import { buildCacheNames, cacheNameOf, CURRENT_CACHE, openState } from './storage.ts';

const keyOf = (tab: Client): string => urlOf(`/${tab.id}`);

/** Noted once and kept, since a tab that the browser has frozen could not be asked. */
export async function noteTab(tab: Client, buildId: string): Promise<void> {
  await (await openState('tabs')).put(keyOf(tab), new Response(cacheNameOf(buildId)));
}

export async function deleteUnusedBuilds(): Promise<void> {
  // Both are listed before the tabs are, so that what is added meanwhile stays.
  const notes = await openState('tabs');
  const [names, noted] = await Promise.all([buildCacheNames(), notes.keys()]);
  const tabs = (await worker.clients.matchAll()).filter(runsApp).map(keyOf);
  for (const { url } of noted) if (!tabs.includes(url)) await notes.delete(url);

  const used = await Promise.all(tabs.map(async (key) => (await notes.match(key))?.text()));
  // A tab that has not reported yet may run any build, and a newer worker is filling a cache of its own.
  if (used.includes(undefined) || worker.registration.installing || worker.registration.waiting) return;
  const unused = names.filter((name) => name !== CURRENT_CACHE && !used.includes(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

function runsApp({ url }: Client): boolean {
  const path = pathOf(url);
  return path !== undefined && isAppPath(path);
}
