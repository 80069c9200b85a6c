import { basePath, build, urlOf } from './scope.ts';

// All installations on an origin share its caches. A path has no spaces, so no prefix is the start of another.
const PREFIX = `taskflow ${basePath}/ `;

/** Each build has a cache. Its page goes in last, so a cache with a page is complete. */
export const cacheNameOf = (buildId: string): string => `${PREFIX}build ${buildId}`;
export const CURRENT_CACHE = cacheNameOf(build.id);
export const PAGE_URL = urlOf('/');

/** For what the worker must remember, as the browser stops it whenever it is idle. */
export const openState = (name: 'tabs' | 'bypass'): Promise<Cache> => caches.open(PREFIX + name);

export const buildCacheNames = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(cacheNameOf('')));

const match = (url: string, cacheName: string): Promise<Response | undefined> =>
  caches.match(url, { cacheName, ignoreVary: true });

export const findPage = (): Promise<Response | undefined> => match(PAGE_URL, CURRENT_CACHE);

/** A file's name holds a hash of its content, so any build's copy will do. */
export async function findFile(url: string): Promise<Response | undefined> {
  const current = await match(url, CURRENT_CACHE);
  if (current) return current;
  const copies = await Promise.all((await buildCacheNames()).map((name) => match(url, name)));
  return copies.find(Boolean);
}
