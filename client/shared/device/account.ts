// Ties what the device keeps to the person who is signed in.
import { delay, noop } from 'es-toolkit';
import { deleteDB } from 'idb';
import { apollo } from '../api/apollo.ts';
import { forgetAllDrafts } from '../drafts.ts';
import { loadKinds } from '../outbox/kinds.ts';
import { device, entries, openOutbox, unstored } from '../outbox/store.ts';
import { type Device, openDevice } from './database.ts';
import { asOf, eraseSnapshot, heldUpTo, recentProjects, restoreSnapshot } from './snapshot.ts';

const KINDS_WAIT_MS = 300;

/** For the start of the app. Never fails: without storage, the app works online. */
export async function resumeAccount(userId: string | undefined): Promise<void> {
  if (!userId) return;
  const opened = openDevice(userId);
  await restoreSnapshot(opened).catch(console.error);
  await openOutbox(opened);
  // So that the first view has the changes that wait, unless their code is slow to come.
  if (entries.value.length > 0) await Promise.race([loadKinds(), delay(KINDS_WAIT_MS)]);
}

/** A sign-in has ended, and maybe another begun. Its data goes, and its outbox waits for that person to come back. */
export async function switchAccount(userId: string | undefined): Promise<void> {
  if (device.value) eraseSnapshot(device.value).catch(noop);
  heldUpTo.clear();
  [asOf.value, recentProjects.value] = [undefined, []];
  void openOutbox(undefined);
  await apollo.clearStore();
  if (userId) await openOutbox(openDevice(userId));
}

/** For a sign-out, after which the computer may be someone else's. */
export function eraseAccount({ name, userId }: Device): void {
  forgetAllDrafts(userId);
  unstored.delete(userId);
  deleteDB(name).catch(noop);
}
