import { noop } from 'es-toolkit';
import { type BuildMessage, WORKER_FILE } from '#common/pages';
import { buildId } from './reload.ts';

/** Absent on plain HTTP. Where storage is forbidden, even asking for it may throw. */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

/** Without its last slash, so that `/tasks` opens offline too. The worker leaves `/tasks-old` alone. */
const scope = new URL(document.baseURI).pathname.replace(/(.)\/$/, '$1');

const installs = (worker: ServiceWorker): Promise<boolean> =>
  new Promise((resolve) =>
    worker.addEventListener('statechange', () => resolve(worker.state !== 'redundant')),
  );

/**
 * Has the browser install the server's worker if it differs, and tells the active one which build this tab runs.
 * Resolves to false if there is none to be had, as when storage is forbidden or full.
 */
export async function updateWorker(): Promise<boolean> {
  const container = serviceWorkers();
  if (!container) return false;
  try {
    // A browser under test may be told to register nothing.
    const registration = (await container.register(WORKER_FILE, { scope })) as
      ServiceWorkerRegistration | undefined;
    if (registration?.active) {
      registration.active.postMessage({ buildId } satisfies BuildMessage);
      registration.update().catch(noop);
    } else if (registration?.installing) return await installs(registration.installing);
    return true;
  } catch {
    return false;
  }
}
