import { v7 as newId } from 'uuid';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { ifTaken } from '#platform/database/unique';
import { ensure, found, idInUse, invalid } from '#platform/errors';
import { name, parse, uuid } from '#platform/validation';
import { type Changed, loadStanding, type ProjectChange } from '#features/projects/projects';
import { changeTask, ensureMayUpdate, getTask, taskPolicy } from '#features/tasks/tasks';
import { Attachment } from './attachment.entity.ts';
import { attachmentPolicy } from './attachment.policy.ts';
import { loadAttachment, loadAttachmentsOf, loadVisibleAttachment } from './attachment.queries.ts';
import {
  type Bytes,
  claimFile,
  discardFile,
  readAttachment,
  type StoredFile,
  storeFile,
} from './file.store.ts';

export const MAX_ATTACHMENTS = 100;

export const attachmentInput = z.object({
  id: uuid.optional().describe('A UUID of your own. A repeat with the same one makes no duplicate.'),
  // Besides controls, the marks that turn text around: they could make a name show a false extension.
  name: name().transform((text) => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '_')),
});

type ChangedAttachment = Changed<{ attachment: Attachment }>;

/** The bytes are stored first, however long they take; the project is locked only to attach them. */
export async function uploadAttachment(
  ctx: Context,
  taskId: string,
  input: Partial<z.input<typeof attachmentInput>>,
  bytes: Bytes,
): Promise<ChangedAttachment> {
  const task = await getTask(ctx, taskId);
  ensure(taskPolicy.canUpdate(await loadStanding(ctx, task.projectId)));
  const { id = newId(), name } = parse(attachmentInput, input);

  const file = await storeFile(ctx, bytes);
  try {
    const { changeId } = await changeTask(ctx.renewed(), task.id, async (change) => {
      ensureMayUpdate(change);
      const earlier = await loadAttachment(change.ctx, id);
      ensure(!earlier || (earlier.taskId === task.id && earlier.uploaderId === ctx.actor.id), idInUse);
      if (earlier) return;
      ensure((await loadAttachmentsOf(change.ctx, task.id)).length < MAX_ATTACHMENTS, () =>
        invalid({ file: `would be one more than the ${MAX_ATTACHMENTS} attachments allowed` }),
      );
      await addAttachment(change, file, { id, taskId: task.id, name });
    }).catch(ifTaken(idInUse));
    return { changeId, attachment: found(await loadAttachment(ctx, id)) };
  } finally {
    await discardFile(ctx, file);
  }
}

type NewAttachment = Pick<Attachment, 'taskId' | 'name'> &
  Partial<Pick<Attachment, 'id' | 'uploaderId' | 'createdAt'>>;

/** Puts a stored file on a task of the project. The caller has checked the rights and the fields. */
export async function addAttachment(
  { ctx, em, record }: ProjectChange,
  file: StoredFile,
  { id = newId(), uploaderId = ctx.actor.id, createdAt = ctx.now, ...fields }: NewAttachment,
): Promise<Attachment> {
  const attachment = record.create('attachment.created', Attachment, {
    ...fields,
    id,
    mediaType: file.mediaType,
    size: file.size,
    uploaderId,
    createdAt,
    trashedAt: null,
  });
  await em.flush();
  await claimFile(ctx, file, id);
  return attachment;
}

export const getAttachment = async (ctx: Context, id: string): Promise<Attachment> =>
  found(await loadVisibleAttachment(ctx, id));

/** Asks again before each chunk, so that a download under way ends with the caller's access. */
export async function* downloadAttachment(ctx: Context, attachment: Attachment): AsyncGenerator<Buffer> {
  for await (const chunk of readAttachment(ctx, attachment)) {
    await getAttachment(ctx.renewed(), attachment.id);
    yield chunk;
  }
}

export async function deleteAttachment(ctx: Context, id: string): Promise<ChangedAttachment> {
  const attachment = await getAttachment(ctx, id);
  const { changeId } = await changeTask(ctx, attachment.taskId, async (change) =>
    setTrashed(change, found(await change.em.findOne(Attachment, { id, trashedAt: null })), true),
  );
  return { changeId, attachment };
}

/** Whoever may delete an attachment may restore it. */
export function setTrashed(change: ProjectChange, attachment: Attachment, isTrashed: boolean): void {
  const { ctx, record, standing } = change;
  ensureMayUpdate(change);
  ensure(attachmentPolicy.canDelete(standing, attachment, ctx.actor.id));
  if (isTrashed) record.update('attachment.deleted', attachment, { trashedAt: ctx.now });
  else record.update('attachment.restored', attachment, { trashedAt: null });
}
