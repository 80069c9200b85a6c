import { shallowReactive } from 'vue';
import { refetchEverything } from '../api/staleness.ts';
import { until } from '../until.ts';
import type { Entry } from './change.ts';
import { kinds } from './kinds.ts';
import { entries } from './store.ts';

/** The answered entries whose result this tab's cache has, with the id that undoes each. */
export const settled = shallowReactive(new Map<string, string | null>());

export const isOnItsWay = (entry: Entry): boolean => !entry.refusal && !settled.has(entry.id);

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
  } catch {
    // The reply is not of the shape that this version expects.
    refetchEverything();
  }
  settled.set(entry.id, entry.answer.changeId);
}
