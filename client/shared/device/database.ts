import { delay, noop } from 'es-toolkit';
import { type IDBPDatabase, openDB } from 'idb';

const STORES = ['outbox', 'files', 'snapshot'] as const;
/** Some browsers never answer. */
const OPEN_TIMEOUT_MS = 5000;

/** What this browser keeps for one account. `db` gives undefined where it refuses to keep anything. */
export interface Device {
  userId: string;
  name: string;
  db: () => Promise<IDBPDatabase | undefined>;
}

export function openDevice(userId: string): Device {
  // Installations under other paths of the same host have their own.
  const name = `taskflow ${new URL(document.baseURI).pathname} ${userId}`;
  let opened: IDBPDatabase | undefined;
  let tried = connect();

  async function open(): Promise<void> {
    opened = await openDB(name, 1, {
      upgrade: (fresh) => STORES.forEach((store) => fresh.createObjectStore(store)),
      // The person is signing out, maybe in another tab.
      blocking: () => opened?.close(),
      terminated: () => void (tried = connect()),
    });
  }

  /** One that opens late is used from then on. */
  function connect(): Promise<unknown> {
    return Promise.race([open().catch(noop), delay(OPEN_TIMEOUT_MS)]);
  }

  return { userId, name, db: () => tried.then(() => opened) };
}
