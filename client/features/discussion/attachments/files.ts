import { summaryOf } from '@/shared/api/failure.ts';
import { download } from '@/shared/api/files.ts';
import type { AttachmentFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatNumber } from '@/shared/region.ts';
import { useToasts } from '@/shared/toasts.ts';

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
