import { cache } from '@/shared/api/apollo.ts';
import { summaryOf } from '@/shared/api/failure.ts';
import { download } from '@/shared/api/files.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  type AttachmentFragment,
  AttachmentsDocument,
  DeleteAttachmentDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatNumber } from '@/shared/region.ts';
import { useToasts } from '@/shared/toasts.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

export type Attachment = AttachmentFragment;

/** The server gives an image type only to formats that hold no script. */
export const isImage = ({ mediaType }: Attachment): boolean => mediaType.startsWith('image/');

export const contentPathOf = ({ id }: Attachment): string => `api/attachments/${id}/content`;

export function formatSize(bytes: number): string {
  const [unit, size] = bytes < 1e6 ? ['kB', Math.ceil(bytes / 1e3)] : ['MB', bytes / 1e6];
  return `${formatNumber(size, { maximumFractionDigits: 1 })} ${unit}`;
}

export async function saveAttachment(
  attachment: Attachment,
  onProgress?: (share: number) => void,
): Promise<void> {
  await download(contentPathOf(attachment), attachment.name, { onProgress }).catch((error: unknown) => {
    useToasts().show({ text: t('attachments.notDownloaded', { reason: summaryOf(error) }), isError: true });
  });
}

export function deleteAttachment({ id, taskId, name }: Attachment): Promise<unknown> {
  function leaveOut(): void {
    cache.updateQuery({ query: AttachmentsDocument, variables: { taskId } }, (data) => {
      if (!data) return undefined;
      const { attachments } = data.task;
      const nodes = attachments.nodes.filter((each) => each.id !== id);
      return { task: { ...data.task, attachments: { ...attachments, nodes } } };
    });
  }
  const sent = change(DeleteAttachmentDocument, { id }, { optimistic: leaveOut, update: leaveOut });
  return undoable(t('attachments.deleted', { name }), sent);
}
