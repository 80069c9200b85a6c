import type { Context } from '#platform/context';
import { copyRows } from '#platform/database/copy-rows';
import { type Sql, sql } from '#platform/database/sql';
import type { TaskCopies } from '#features/tasks/tasks';
import { Attachment } from './attachment.entity.ts';
import { AttachmentChunk, AttachmentFile } from './file.entity.ts';

/** Statements that give the copies files of their own, as the actor's. The bytes never leave the database. */
export function copyAttachments({ actor }: Context, { originals, copyOf, copyId }: TaskCopies): Sql[] {
  const isCopied = sql`a.task_id in (${originals}) and a.trashed_at is null`;
  const holdsCopied = sql`f.attachment_id in (select a.id from attachments a where ${isCopied})`;
  return [
    copyRows(Attachment, ['attachments', 'a'], isCopied, {
      id: copyId(sql`a.id`),
      taskId: copyOf(sql`a.task_id`),
      uploaderId: sql`${actor.id}::uuid`,
    }),
    copyRows(AttachmentFile, ['attachment_files', 'f'], holdsCopied, {
      id: copyId(sql`f.id`),
      attachmentId: copyId(sql`f.attachment_id`),
    }),
    copyRows(
      AttachmentChunk,
      ['attachment_chunks', 'c'],
      sql`c.file_id in (select f.id from attachment_files f where ${holdsCopied})`,
      { fileId: copyId(sql`c.file_id`) },
    ),
  ];
}
