import type { Build } from '#common/pages';

/** Filled in by scripts/vite/service-worker.ts. */
declare const __BUILD__: Build;

export const build = __BUILD__;
export const worker = self as unknown as ServiceWorkerGlobalScope;

/** Such as `/tasks`, or an empty string. */
export const basePath = new URL('.', location.href).pathname.slice(0, -1);

export const urlOf = (path: string): string => location.origin + basePath + path;

/** The path within this installation. `/tasks` counts as `/tasks/`, and `/tasks-old` is another's. */
export function pathOf(url: string): string | undefined {
  const { origin, pathname } = new URL(url);
  if (origin !== location.origin || !`${pathname}/`.startsWith(`${basePath}/`)) return undefined;
  return pathname.slice(basePath.length) || '/';
}
