import { createEventHook } from '@vueuse/core';
import { throttle } from 'es-toolkit';

const REFRESH_INTERVAL_MS = 400;
const stale = createEventHook();

/** Says that tasks changed, so that what the cache cannot work out, such as counts, is asked for again. */
export const markStale = throttle(() => void stale.trigger(), REFRESH_INTERVAL_MS, {
  edges: ['leading', 'trailing'],
});

/** Refetches the query after changes, for as long as its component lives. */
export function refetchWhenStale(
  query: { query: { value?: { refetch(): Promise<unknown> } | null } },
  when = (): boolean => true,
): void {
  stale.on(() => {
    // A failure leaves the last figures on show.
    if (when()) query.query.value?.refetch().catch(() => undefined);
  });
}
