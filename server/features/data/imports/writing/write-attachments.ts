import { v7 as newId } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database/insert-rows';
import { searchTextOf } from '#platform/text/search';
import { type Attachment, attachmentInput, claimFile, storeFile } from '#features/discussion/attachments';
import type { PlacedTasks } from './place-tasks.ts';
import type { Plan } from './plan.ts';

/** Unpacks one file of the imported zip. */
export type Unpack = (path: string) => Promise<Uint8Array>;

/** Ids for the attachments that texts may show as images, by their ids in the file. */
export function newAttachmentIds({ source }: Plan): Map<string, string> {
  const attachments = source.tasks.flatMap((task) => task.attachments ?? []);
  return new Map(attachments.flatMap(({ id }) => (id ? [[id, newId()]] : [])));
}

/** One at a time, so that only one is in memory. */
export async function writeAttachments(
  ctx: Context,
  { target: { people } }: Plan,
  placed: PlacedTasks,
  newIds: ReadonlyMap<string, string>,
  unpack: Unpack,
): Promise<void> {
  // A file may give one id to two attachments.
  const unused = new Map(newIds);
  for (const { task, id: taskId } of placed.values()) {
    for (const { id = '', path, uploader, createdAt, ...given } of task.attachments ?? []) {
      const file = await storeFile(ctx, [await unpack(path)]);
      const name = attachmentInput.shape.name.parse(given.name);
      const attachment: Attachment = {
        id: unused.get(id) ?? newId(),
        taskId,
        name,
        searchText: searchTextOf(name),
        mediaType: file.mediaType,
        size: file.size,
        uploaderId: people.authorIdOf(uploader) ?? people.importerId,
        createdAt: createdAt ? new Date(createdAt) : ctx.now,
        trashedAt: null,
      };
      unused.delete(id);
      await insertRows(ctx.db, 'attachments', [attachment]);
      await claimFile(ctx, file, attachment.id);
    }
  }
}
