// An everyday change is stored in the outbox, then drawn over the cache, then sent. It lasts until the server has it.
import { shallowReactive, watch } from 'vue';
import { setOverlay } from '../api/cache.ts';
import { turns } from '../api/turns.ts';
import { lazyModule } from '../loading.ts';
import { until } from '../until.ts';
import type { Change, ChangeKind, Entry } from './change.ts';
import { type AnyKind, entryOf, kinds, loadKinds } from './kinds.ts';
import { isWaiting } from './order.ts';
import { editOutbox, entries } from './store.ts';

/** The answered entries whose result this tab's cache has, with the id that undoes each. */
export const settled = shallowReactive(new Map<string, string | null>());

const sender = lazyModule(() => import('./sender.ts'));

let lastEnqueued: Promise<unknown> = Promise.resolve();

/** Resolves once the change is stored and on show. `make` runs when the changes before it are on show. */
export function enqueue<Detail, Base, Data, Variables extends object>(
  kind: ChangeKind<Detail, Base, Data, Variables>,
  make: () => Omit<Change<Detail, Base>, 'kind'>,
  id?: string,
): Promise<Entry> {
  kinds.set(kind.name, kind as AnyKind);
  const added = lastEnqueued.then(() => add(entryOf({ ...make(), kind: kind.name }, id)));
  lastEnqueued = added.catch(() => undefined);
  return added;
}

export async function add(entry: Entry): Promise<Entry> {
  await editOutbox((all) => [...all, entry]);
  return entry;
}

export const discard = (...ids: string[]): Promise<void> =>
  editOutbox((all) => all.filter(({ id }) => !ids.includes(id)));

/** Takes a change out again, if it has never been sent. */
export async function withdraw({ id }: Entry): Promise<boolean> {
  let isWithdrawn = false;
  await editOutbox((all) => {
    const others = all.filter((each) => each.id !== id || each.isTried);
    isWithdrawn = others.length < all.length;
    return others;
  });
  return isWithdrawn;
}

const isOnItsWay = (entry: Entry): boolean => !entry.refusal && !settled.has(entry.id);

export const hasEnded = ({ id }: Entry): boolean =>
  !entries.value.some((each) => each.id === id && isOnItsWay(each));

/** The id that undoes a change, once it has ended. Null if it was refused, or changed nothing. */
export const outcomeOf = (entry: Entry): Promise<string | null> =>
  until(() => hasEnded(entry)).then(() => settled.get(entry.id) ?? null);

/** Moves an answered change from the overlay into the cache. */
export function settle(entry: Entry): void {
  if (!entry.answer || settled.has(entry.id)) return;
  const kind = kinds.get(entry.kind);
  try {
    if (kind?.settle) kind.settle(entry, entry.answer.data);
    else kind?.show(entry);
  } finally {
    settled.set(entry.id, entry.answer.changeId);
  }
}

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
