import { createEventHook } from '@vueuse/core';
import { debounce, throttle } from 'es-toolkit';
import { apollo } from './apollo.ts';
import { explain } from './failure.ts';

const REFRESH_INTERVAL_MS = 400;
const RETRY_MS = 3000;

interface Staleness {
  mark: () => void;
  /** Listens for as long as the calling component lives. */
  on: (listener: () => unknown) => unknown;
}

function staleness(): Staleness {
  const { on, trigger } = createEventHook();
  return {
    on,
    mark: throttle(() => void trigger(), REFRESH_INTERVAL_MS, { edges: ['leading', 'trailing'] }),
  };
}

/** Tasks changed, so what the cache cannot work out from them, such as counts, is out of date. */
export const staleCounts = staleness();
/** The person's own tasks changed, in projects that may not be followed. */
export const staleWork = staleness();
/** Tasks changed in ways that the cache was not told. */
export const staleLists = staleness();

const catchUp = debounce(() => {
  refetchEverything();
  staleCounts.mark();
}, RETRY_MS);

/** A `catch` handler for a refresh. What is on show stays, and is read again if the database was out of reach. */
export function refreshLater(error: unknown): void {
  if (explain(error).code === 'UNAVAILABLE') catchUp();
}

export function refetchWhenStale(query: { query: { value?: { refetch(): Promise<unknown> } | null } }): void {
  staleCounts.on(() => query.query.value?.refetch().catch(refreshLater));
}

/** Asks again for those queries on screen whose name passes. */
export async function refetchActive(passes: (name: string) => boolean): Promise<void> {
  await apollo
    .refetchQueries({ include: 'active', onQueryUpdated: ({ queryName = '' }) => passes(queryName) })
    .catch(refreshLater);
}

export function refetchEverything(): void {
  // Task lists refresh themselves, to keep their length.
  void refetchActive((name) => name !== 'Tasks');
  staleLists.mark();
}
