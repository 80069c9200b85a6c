import { v7 as newId } from 'uuid';
import { MAX_ATTACHMENT_MEBIBYTES, MEBIBYTE } from '#common/limits';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure, found } from '#platform/errors';
import { fileTooLarge } from '#platform/rest/upload';
import type { Attachment } from './attachment.entity.ts';
import { mediaTypeOf, OPAQUE } from '#platform/media-type';

const CHUNK_BYTES = MEBIBYTE / 2;

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Bytes in the database that wait for `addAttachment`. */
export interface StoredFile {
  id: string;
  size: number;
  mediaType: string;
}

/**
 * Stores bytes as they come. Outside a transaction it holds a connection only while it writes a chunk.
 * If they break off, nothing stays. A file that is never attached is removed by `discardFile`, or after a day.
 */
export async function storeFile(ctx: Context, bytes: Bytes): Promise<StoredFile> {
  const file = { id: newId(), size: 0, mediaType: OPAQUE };
  await ctx.db.rows(sql`insert into attachment_files (id, started_at) values (${file.id}, ${ctx.now})`);
  try {
    let number = 0;
    for await (const chunk of chunksOf(bytes)) {
      if (number === 0) file.mediaType = mediaTypeOf(chunk);
      file.size += chunk.length;
      ensure(file.size <= MAX_ATTACHMENT_MEBIBYTES * MEBIBYTE, () => fileTooLarge(MAX_ATTACHMENT_MEBIBYTES));
      await ctx.db.rows(
        sql`insert into attachment_chunks (file_id, number, bytes) values (${file.id}, ${number++}, ${chunk})`,
      );
    }
    return file;
  } catch (error) {
    await discardFile(ctx, file);
    throw error;
  }
}

async function* chunksOf(bytes: Bytes): AsyncGenerator<Buffer> {
  let chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for await (let piece of bytes) {
    while (piece.length > 0) {
      const fitting = piece.subarray(0, CHUNK_BYTES - filled);
      chunk.set(fitting, filled);
      filled += fitting.length;
      piece = piece.subarray(fitting.length);
      if (filled < CHUNK_BYTES) continue;
      yield chunk;
      [chunk, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

export async function claimFile({ db }: Context, file: StoredFile, attachmentId: string): Promise<void> {
  const [claimed] = await db.rows(sql`
    update attachment_files set attachment_id = ${attachmentId}
    where id = ${file.id} and attachment_id is null returning id`);
  found(claimed);
}

/** Does nothing to a file that was attached. Never throws, as the purge removes what this cannot. */
export async function discardFile({ db, log }: Context, file: StoredFile): Promise<void> {
  await db
    .rows(sql`delete from attachment_files where id = ${file.id} and attachment_id is null`)
    .catch((error: unknown) => log.warn({ err: error }, 'an unattached file is left for the purge'));
}

/** Checks no rights. Reads a chunk at a time, and holds no connection between them. */
export async function* readAttachment(
  { db }: Context,
  { id, size }: Pick<Attachment, 'id' | 'size'>,
): AsyncGenerator<Buffer> {
  for (let number = 0, read = 0; read < size; number++) {
    const [chunk] = await db.rows<{ bytes: Buffer }>(sql`
      select c.bytes from attachment_files f join attachment_chunks c on c.file_id = f.id
      where f.attachment_id = ${id} and c.number = ${number}`);
    const { bytes } = found(chunk);
    read += bytes.length;
    yield bytes;
  }
}
