// The files of the uploads in the outbox, by the id of their entry.
import { noop } from 'es-toolkit';
import { shallowReactive } from 'vue';
import { device } from './store.ts';

/** Those that storage has refused. They last as long as the tab. */
export const unkeptFiles = shallowReactive(new Map<string, File>());

export async function keepFile(id: string, file: File): Promise<void> {
  const db = await device.value?.db();
  if (!(await db?.put('files', file, id).catch(noop))) unkeptFiles.set(id, file);
}

export async function fileOf(id: string): Promise<File | undefined> {
  const db = await device.value?.db();
  return unkeptFiles.get(id) ?? ((await db?.get('files', id).catch(noop)) as File | undefined);
}

export async function forgetFile(id: string): Promise<void> {
  unkeptFiles.delete(id);
  await (await device.value?.db())?.delete('files', id).catch(noop);
}
