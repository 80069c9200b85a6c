import { noop } from 'es-toolkit';
import { cache } from '@/shared/api/cache.ts';
import { isLive } from '@/shared/api/connection.ts';
import type { Device } from '@/shared/device/database.ts';
import {
  asOf,
  BUILD,
  eraseSnapshot,
  heldUpTo,
  recentProjects,
  type Snapshot,
} from '@/shared/device/snapshot.ts';
import { settled } from '@/shared/outbox/settle.ts';
import { device, editOutbox, entries } from '@/shared/outbox/store.ts';
import { excerptOf } from './excerpt.ts';

/** Stores a copy of the cache, and then lets go of the answered changes that it includes. */
export async function saveSnapshot(owner: Device): Promise<void> {
  const db = await owner.db();
  if (owner !== device.value) return;
  if (isLive.value) asOf.value = Date.now();

  const included = entries.value.filter(({ id }) => settled.has(id)).map(({ id }) => id);
  const taskIds = new Set(entries.value.flatMap((entry) => entry.taskIds));
  const snapshot: Snapshot = {
    build: BUILD,
    asOf: asOf.value,
    cache: excerptOf(cache.extract(), { userId: owner.userId, projectIds: [...heldUpTo.keys()], taskIds }),
    heldUpTo: [...heldUpTo],
    recentProjects: recentProjects.value,
  };
  let isStored = true;
  try {
    await db?.put('snapshot', snapshot, 'cache');
  } catch {
    isStored = false;
    // The outbox has more need of the room.
    await eraseSnapshot(owner).catch(noop);
  }
  // After a failure, this finds out whether changes can still be kept.
  if (included.length > 0 || !isStored)
    await editOutbox((all) => all.filter(({ id }) => !included.includes(id)));
}
