// The outbox is one list in IndexedDB, which all tabs of an account share.
import { noop } from 'es-toolkit';
import { ref, shallowRef } from 'vue';
import type { Device } from '../device/database.ts';
import type { Entry } from './change.ts';
import { isWaiting, names } from './order.ts';

type Edit = (entries: Entry[]) => Entry[];

export const device = shallowRef<Device>();

/** Oldest first. */
export const entries = shallowRef<Entry[]>([]);

/** False while storage is full or forbidden. The outbox then works as long as the tab lives. */
export const canKeep = ref(true);

let stored: Entry[] = [];
/** The edits that storage has refused, by the id of their author. Each later edit tries them again. */
export const unstored = new Map<string, Edit[]>();
let otherTabs: BroadcastChannel | undefined;
let lastEdit = Promise.resolve();

export async function openOutbox(opened: Device | undefined): Promise<void> {
  otherTabs?.close();
  [device.value, entries.value, stored] = [opened, [], []];
  otherTabs = opened && new BroadcastChannel(opened.name);
  otherTabs?.addEventListener('message', ({ data: answered }: MessageEvent<Entry[]>) => {
    // They may have left storage again by the time that this tab reads it.
    entries.value = entries.value.map((entry) => answered.find(({ id }) => id === entry.id) ?? entry);
    void editOutbox();
  });
  await editOutbox();
}

/** Changes the list as it is stored now, or with no `edit` reads it again. `edit` may run more than once. */
export function editOutbox(edit?: Edit): Promise<void> {
  const owner = device.value;
  return (lastEdit = lastEdit.then(() => owner && transact(owner, edit)));
}

async function transact(owner: Device, edit: Edit | undefined): Promise<void> {
  const edits = [...(unstored.get(owner.userId) ?? []), ...(edit ? [edit] : [])];
  const edited = (list: Entry[]): Entry[] => edits.reduce((all, each) => each(all), list);
  let [read, written]: [Entry[], Entry[] | undefined] = [stored, undefined];
  try {
    const db = await owner.db();
    if (!db) throw new Error('No storage');
    const { store, done } = db.transaction('outbox', edits.length > 0 ? 'readwrite' : 'readonly');
    done.catch(noop);
    read = ((await store.get('entries')) as Entry[] | undefined) ?? [];
    const next = edited(read);
    await Promise.all([store.put && edits.length > 0 && store.put(next, 'entries'), done]);
    written = next;
  } catch {
    // Said by `canKeep`.
  }
  unstored.set(owner.userId, written ? [] : edits);
  if (owner !== device.value) return;
  [stored, canKeep.value] = [written ?? read, written !== undefined];
  entries.value = written ?? edited(read);
  if (written && edits.length > 0) otherTabs?.postMessage(written.filter(({ answer }) => answer));
}

/** Whether these variables name something whose creation is still waiting. */
export const isUnborn = (variables: object): boolean =>
  names(
    variables,
    entries.value.filter(isWaiting).flatMap(({ makes = [] }) => makes),
  );
