// An everyday change is stored in the outbox, then drawn over the cache, then sent. It lasts until the server has it.
import { ApiError } from '../api/failure.ts';
import type { Change, ChangeKind, Entry } from './change.ts';
import { entryOf, kinds } from './kinds.ts';
import { device, editOutbox } from './store.ts';

let lastEnqueued: Promise<unknown> = Promise.resolve();

/** Resolves once the change is stored and on show. `make` runs when the changes before it are on show. */
export function enqueue<Detail, Base, Data, Variables extends object>(
  kind: ChangeKind<Detail, Base, Data, Variables>,
  make: () => Omit<Change<Detail, Base>, 'kind'>,
  id?: string,
): Promise<Entry> {
  kinds.set(kind.name, kind);
  const added = lastEnqueued.then(() => add(entryOf({ ...make(), kind: kind.name }, id)));
  lastEnqueued = added.catch(() => undefined);
  return added;
}

export const afterEnqueued = (): Promise<unknown> => lastEnqueued;

export async function add(entry: Entry): Promise<Entry> {
  if (!device.value) throw new ApiError('UNAUTHENTICATED');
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
