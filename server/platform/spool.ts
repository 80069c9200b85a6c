import { type FileHandle, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { v4 as randomId } from 'uuid';
import { isDiskFull } from './disk.ts';
import { AppError } from './errors.ts';

const PIECE_BYTES = 256 * 1024;

/** Bytes that wait in a temporary file, so that a slow sender or receiver holds no memory and no connection. */
export class Spool {
  private constructor(
    private readonly file: FileHandle,
    readonly size: number,
  ) {}

  /** The caller closes it. */
  static async of(bytes: AsyncIterable<Uint8Array | string>): Promise<Spool> {
    const path = join(tmpdir(), `taskflow-${randomId()}`);
    const file = await open(path, 'wx+', 0o600).catch(rethrow);
    try {
      // With no name, the file ends with the process however that ends.
      await rm(path);
      await writeFile(file, bytes);
      return new Spool(file, (await file.stat()).size);
    } catch (error) {
      await file.close();
      return rethrow(error);
    }
  }

  /** In a buffer of their own, which can be handed to another thread. */
  async read(start = 0, end = this.size): Promise<Buffer<ArrayBuffer>> {
    const bytes = Buffer.alloc(Math.min(end, this.size) - start);
    for (let filled = 0; filled < bytes.length;) {
      const { bytesRead } = await this.file.read(bytes, filled, bytes.length - filled, start + filled);
      if (bytesRead === 0) throw new Error('A temporary file was cut short');
      filled += bytesRead;
    }
    return bytes;
  }

  async *pieces(): AsyncGenerator<Buffer> {
    for (let start = 0; start < this.size; start += PIECE_BYTES) yield this.read(start, start + PIECE_BYTES);
  }

  close(): Promise<void> {
    return this.file.close();
  }
}

function rethrow(error: unknown): never {
  // The source of the bytes may be the database, whose errors name no system call.
  if (!isDiskFull(error) || !('syscall' in (error as Error))) throw error;
  throw new AppError('UNAVAILABLE', "the server's disk for temporary files is full", { cause: error });
}
