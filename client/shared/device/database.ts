import { delay } from 'es-toolkit';
import { type IDBPDatabase, openDB } from 'idb';

const STORES = ['outbox', 'files', 'snapshot'] as const;
/** Some browsers never answer. */
const OPEN_TIMEOUT_MS = 5000;

/** What this browser keeps for one account. `db` is undefined where it refuses to keep anything. */
export interface Device {
  userId: string;
  name: string;
  db: Promise<IDBPDatabase | undefined>;
}

export function openDevice(userId: string): Device {
  // Installations under other paths of the same host have their own.
  const name = `taskflow ${new URL(document.baseURI).pathname} ${userId}`;
  async function open(): Promise<IDBPDatabase> {
    const db = await openDB(name, 1, {
      upgrade: (fresh) => STORES.forEach((store) => fresh.createObjectStore(store)),
      // Another tab is signing out.
      blocking: () => db.close(),
    });
    return db;
  }
  const timeout = delay(OPEN_TIMEOUT_MS).then(() => undefined);
  return { userId, name, db: Promise.race([open(), timeout]).catch(() => undefined) };
}
