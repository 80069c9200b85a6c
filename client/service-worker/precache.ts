import { range } from 'es-toolkit';
import { fetchPage } from './page.ts';
import { build, urlOf } from './scope.ts';
import { buildCacheNames, CURRENT_CACHE, findFile, findPage, PAGE_URL } from './storage.ts';

/** Over HTTP/1.1 a browser has six connections, and the app needs some. */
const PARALLEL_DOWNLOADS = 3;
const TYPES: Record<string, RegExp> = { js: /javascript/, css: /css/ };

/** Caches all of this build, or nothing. When it fails, so does the install, which the next update check repeats. */
export async function precache(): Promise<void> {
  if (await findPage()) return;
  const { response: page, buildId } = await fetchPage('/');
  if (buildId !== build.id) throw new Error(`The server did not send the page of build ${build.id}`);

  try {
    const cache = await caches.open(CURRENT_CACHE);
    const queue = build.files.map((file) => urlOf(`/${file}`)).values();
    await Promise.all(
      range(PARALLEL_DOWNLOADS).map(async () => {
        for (const url of queue) await cache.put(url, (await findFile(url)) ?? (await download(url)));
      }),
    );
    await cache.put(PAGE_URL, page);
  } catch (error) {
    await caches.delete(CURRENT_CACHE);
    if (error instanceof DOMException && error.name === 'QuotaExceededError') await dropPages();
    throw error;
  }
}

async function download(url: string): Promise<Response> {
  const type = TYPES[url.slice(url.lastIndexOf('.') + 1)] ?? /^(?!text\/html)/;
  // The HTTP cache has what the tab has loaded, but may also have kept an error page.
  for (const cache of ['default', 'reload'] as const) {
    const response = await fetch(url, { cache, priority: 'low' });
    if (response.status === 200 && type.test(response.headers.get('content-type') ?? '')) return response;
  }
  throw new Error(`The server did not send ${url}`);
}

/** A device with no room for the new build loads it from the network, or it would run the old one for ever. */
async function dropPages(): Promise<void> {
  for (const name of await buildCacheNames())
    await (await caches.open(name)).delete(PAGE_URL, { ignoreVary: true });
}
