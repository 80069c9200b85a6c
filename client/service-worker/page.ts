import { noop } from 'es-toolkit';
import { baseTagOf, BUILD_META } from '#common/pages';
import { basePath, build, urlOf } from './scope.ts';
import { CURRENT_CACHE, findPage, openState, PAGE_URL } from './storage.ts';

/** A new worker cannot take over while this one waits for a reply. */
const TIMEOUT_MS = 15_000;
const REFUSALS = [401, 403, 404, 410];
const BUILD_ID = new RegExp(`<meta name="${BUILD_META}" content="(\\w+)"`);

/** `buildId` is absent unless the reply is a page of this installation. */
export async function fetchPage(path: string): Promise<{ response: Response; buildId?: string }> {
  const response = await fetch(urlOf(path), {
    cache: 'no-store',
    redirect: 'manual',
    headers: { accept: 'text/html' },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const html = response.ok ? await response.clone().text() : '';
  return { response, buildId: html.includes(baseTagOf(basePath)) ? BUILD_ID.exec(html)?.[1] : undefined };
}

/** `/wiki` stands for all that is below it. */
const bypassKeyOf = (path: string): string => urlOf(path.split('/', 2).join('/'));

/** The cached page, unless something else was last seen at this address. Then it only stands in for a failure. */
export async function pageFor(request: Request, path: string): Promise<Response> {
  const [page, isBypassed] = await Promise.all([
    findPage().catch(noop),
    openState('bypass')
      .then((bypass) => bypass.match(bypassKeyOf(path)))
      .catch(noop),
  ]);
  if (!page) return fetch(request);
  if (!isBypassed) return page;
  const response = await fetch(request).catch(noop);
  return response && response.status < 500 ? response : page;
}

/**
 * Asks what the server now has at this address, and resolves to its build's id. This build's page replaces the cached
 * one, which so gets new headers. Something else, such as a proxy's login, another site or the app under a new
 * sub-path, must not stay hidden behind the cache: the next navigation there goes to the network.
 */
export async function revalidate(path: string): Promise<string | undefined> {
  const { response, buildId } = await fetchPage(path);
  const bypass = await openState('bypass');
  if (buildId) await bypass.delete(bypassKeyOf(path));
  else if (response.ok || response.type === 'opaqueredirect' || REFUSALS.includes(response.status))
    await bypass.put(bypassKeyOf(path), new Response());

  if (buildId === build.id && (await findPage()))
    await (await caches.open(CURRENT_CACHE)).put(PAGE_URL, response);
  return buildId;
}
