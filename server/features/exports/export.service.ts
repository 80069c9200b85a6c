import type { Context } from '../../platform/context.ts';
import { sql } from '../../platform/database/sql.ts';
import { lane } from '../../platform/lane.ts';
import type { Download } from '../../platform/rest/download.ts';
import { Spool } from '../../platform/spool.ts';
import { readAttachment } from '../attachments/index.ts';
import { getProject } from '../projects/index.ts';
import { csvOf } from './csv.ts';
import { DOCUMENT_PATH } from './document.ts';
import { jsonOf } from './json.ts';
import { type ExportedFile, ProjectSnapshot } from './snapshot.ts';
import { zipOf } from './zip.ts';

export const EXPORT_FORMATS = ['json', 'csv'] as const;
export const MEDIA_TYPES = { json: 'application/json', csv: 'text/csv', zip: 'application/zip' };

/** Each holds a connection of the pool. */
const snapshots = lane(2);

/** For anyone who may read the project. The rows go to a temporary file first, so a slow reader holds no snapshot open. */
export async function exportProject(
  ctx: Context,
  projectId: string,
  format: (typeof EXPORT_FORMATS)[number],
): Promise<Download> {
  const { id, name } = await getProject(ctx, projectId);
  const { rows, files } = await snapshots(() => spoolRows(ctx, id, format === 'csv' ? csvOf : jsonOf));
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

async function spoolRows(
  outer: Context,
  projectId: string,
  write: (snapshot: ProjectSnapshot) => AsyncIterable<string>,
): Promise<{ rows: Spool; files: ExportedFile[] }> {
  let rows: Spool | undefined;
  try {
    return await outer.transaction(async (ctx) => {
      await ctx.db.rows(sql`set transaction isolation level repeatable read, read only`);
      const snapshot = await ProjectSnapshot.of(ctx, await getProject(ctx, projectId));
      rows = await Spool.of(write(snapshot));
      return { rows, files: snapshot.files };
    });
  } catch (error) {
    await rows?.close();
    throw error;
  }
}

/** An attachment's bytes never change, so they need no snapshot. The download ends with the caller's access. */
async function* bytesOf(ctx: Context, projectId: string, file: ExportedFile): AsyncGenerator<Buffer> {
  await getProject(ctx.renewed(), projectId);
  yield* readAttachment(ctx, file);
}
