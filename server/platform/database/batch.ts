import DataLoader from 'dataloader';
import type { Store } from './transaction.ts';

const waiting = new WeakMap<Store, Map<unknown, DataLoader<string, unknown>>>();

/**
 * Reads of one `kind` that are asked for in one turn of the event loop share a statement, whichever requests they
 * are for. None joins a statement that has already been sent, so none sees the database as it was before it asked.
 */
export function batch<Value>(
  db: Store,
  kind: unknown,
  key: string,
  read: (keys: readonly string[]) => Promise<Value[]>,
  /** Keeps a new batch open until this is done. */
  after?: Promise<unknown>,
): Promise<Value> {
  const loaders = waiting.get(db) ?? new Map<unknown, DataLoader<string, unknown>>();
  let loader = loaders.get(kind);
  if (!loader) {
    function batchScheduleFn(dispatch: () => void): void {
      function close(): void {
        loaders.delete(kind);
        dispatch();
      }
      if (after) void after.then(() => setImmediate(close));
      else setImmediate(close);
    }
    loader = new DataLoader(read, { batchScheduleFn });
    waiting.set(db, loaders.set(kind, loader));
  }
  return loader.load(key) as Promise<Value>;
}
