import { type PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';

export interface ZipEntry {
  path: string;
  size: number;
  changedAt: Date;
  compress: boolean;
  /** Called when the entry's turn has come. */
  bytes: () => AsyncIterable<Buffer>;
}

/** Reads the entries one after another, and only as fast as the zip is taken. */
export async function* zipOf(entries: ZipEntry[]): AsyncGenerator<Buffer> {
  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail);
  for (const { path, size, changedAt, compress, bytes } of entries) {
    zip.addReadStreamLazy(path, { size, mtime: changedAt, compress }, (opened) =>
      opened(null, Readable.from(bytes(), { objectMode: false }).on('error', fail)),
    );
  }
  zip.end();
  yield* output as AsyncIterable<Buffer>;
}
