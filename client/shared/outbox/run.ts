import { watch } from 'vue';
import { setOverlay } from '../api/cache.ts';
import { turns } from '../api/turns.ts';
import { lazyModule } from '../loading.ts';
import { kinds, loadKinds } from './kinds.ts';
import { isWaiting } from './order.ts';
import { isOnItsWay, settle } from './settle.ts';
import { entries } from './store.ts';

const sender = lazyModule(() => import('./sender.ts'));

/** Keeps the outbox drawn over the cache, and has it sent. */
export function runOutbox(): void {
  watch(
    () => entries.value.filter(isOnItsWay).map((entry) => ({ entry, kind: kinds.get(entry.kind) })),
    (shown) => {
      setOverlay(
        'outbox',
        shown.map(
          ({ entry, kind }) =>
            () =>
              kind?.show(entry),
        ),
      );
      // Written by another tab, or on an earlier visit.
      const isKnown = shown.every(({ kind }) => kind) ? Promise.resolve() : loadKinds();
      // Their answers wait their turn, like live events.
      for (const { entry } of shown)
        if (entry.answer) void isKnown.then(() => turns.write(() => settle(entry)));
      if (shown.some(({ entry }) => isWaiting(entry))) void sender().then(({ sendAll }) => sendAll());
    },
    { flush: 'sync' },
  );
}
