import { summaryOf } from '@/shared/api/failure.ts';
import { download } from '@/shared/api/files.ts';
import { t } from '@/shared/i18n.ts';
import { useToasts } from '@/shared/toasts.ts';

/** Reports its own failure. */
export async function saveExport(
  project: { id: string; name: string },
  format: 'json' | 'csv',
): Promise<void> {
  const nameFor = (mediaType: string): string =>
    `${project.name}.${mediaType === 'application/zip' ? 'zip' : format}`;
  await download(`api/projects/${project.id}/export`, nameFor, { query: { format } }).catch(
    (error: unknown) =>
      useToasts().show({ text: t('exports.failed', { reason: summaryOf(error) }), isError: true }),
  );
}
