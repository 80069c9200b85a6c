// Ties what the device keeps to the person who is signed in.
import { noop } from 'es-toolkit';
import { deleteDB } from 'idb';
import { apollo } from '../api/apollo.ts';
import { forgetAllDrafts } from '../drafts.ts';
import { device, openOutbox } from '../outbox/store.ts';
import { type Device, openDevice } from './database.ts';
import { asOf, eraseSnapshot, heldUpTo, recentProjects, restoreSnapshot } from './snapshot.ts';

/** For the start of the app. Never fails: without storage, the app works online. */
export async function resumeAccount(userId: string | undefined): Promise<void> {
  if (!userId) return;
  const opened = openDevice(userId);
  await restoreSnapshot(opened).catch(console.error);
  await openOutbox(opened);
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
  deleteDB(name).catch(noop);
}
