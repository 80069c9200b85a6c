import type { NormalizedCacheObject } from '@apollo/client/core';
import { shallowRef } from 'vue';
import { cache } from '../api/cache.ts';
import type { Device } from './database.ts';

/** The bundle's name holds a hash of all the app's code. */
export const BUILD = import.meta.url;

/** A bounded copy of the cache. The `offline` feature writes it. */
export interface Snapshot {
  build: string;
  /** When the server was last heard from. */
  asOf: number | undefined;
  /** As JSON, which is quicker to store and to read than as many small objects. */
  cache: string;
  heldUpTo: [string, number][];
  recentProjects: string[];
}

/** For each project whose open tasks are held, the number of the last event that they reflect. */
export const heldUpTo = new Map<string, number>();

/** Their ids, with the last visited last. */
export const recentProjects = shallowRef<string[]>([]);

export const asOf = shallowRef<number>();

export async function restoreSnapshot({ db }: Device): Promise<void> {
  const snapshot = (await (await db())?.get('snapshot', 'cache')) as Snapshot | undefined;
  if (!snapshot) return;
  cache.restore(JSON.parse(snapshot.cache) as NormalizedCacheObject);
  [asOf.value, recentProjects.value] = [snapshot.asOf, snapshot.recentProjects];
  // Another build may need more of each task, so all is read again. Until then, what fits is better than nothing.
  if (snapshot.build === BUILD) for (const [id, number] of snapshot.heldUpTo) heldUpTo.set(id, number);
}

export async function eraseSnapshot({ db }: Device): Promise<void> {
  await (await db())?.clear('snapshot');
}
