import type { Context } from '#platform/context';
import type { Download } from '#platform/rest/download';
import { spoolSnapshot } from '#platform/snapshot';
import { readAttachment } from '#features/discussion/attachments';
import { getProject } from '#features/projects/projects';
import { csvOf } from './csv.ts';
import { DOCUMENT_PATH } from './document.ts';
import { jsonOf } from './json.ts';
import { type ExportedFile, ProjectSnapshot } from './snapshot.ts';
import { zipOf } from './zip.ts';

export const EXPORT_FORMATS = ['json', 'csv'] as const;
export const MEDIA_TYPES = { json: 'application/json', csv: 'text/csv', zip: 'application/zip' };

/** For anyone who may read the project. */
export async function exportProject(
  ctx: Context,
  projectId: string,
  format: (typeof EXPORT_FORMATS)[number],
): Promise<Download> {
  const { id, name } = await getProject(ctx, projectId);
  let files: ExportedFile[] = [];
  const rows = await spoolSnapshot(ctx, async function* (inner) {
    const snapshot = await ProjectSnapshot.of(inner, await getProject(inner, id));
    yield* format === 'csv' ? csvOf(snapshot) : jsonOf(snapshot);
    ({ files } = snapshot);
  });
  const release = (): Promise<void> => rows.close();
  if (files.length === 0) {
    const mediaType = `${MEDIA_TYPES[format]}; charset=utf-8`;
    return { body: rows.pieces(), size: rows.size, mediaType, fileName: `${name}.${format}`, release };
  }

  const body = zipOf([
    { path: DOCUMENT_PATH, size: rows.size, changedAt: ctx.now, compress: true, bytes: () => rows.pieces() },
    ...files.map((file) => ({
      ...file,
      changedAt: file.createdAt,
      compress: false,
      bytes: () => bytesOf(ctx, id, file),
    })),
  ]);
  return { body, mediaType: MEDIA_TYPES.zip, fileName: `${name}.zip`, release };
}

/** An attachment's bytes never change, so they need no snapshot. The download ends with the caller's access. */
async function* bytesOf(ctx: Context, projectId: string, file: ExportedFile): AsyncGenerator<Buffer> {
  await getProject(ctx.renewed(), projectId);
  yield* readAttachment(ctx, file);
}
