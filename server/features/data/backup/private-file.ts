import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { lstat, rename, rm } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { noop } from 'es-toolkit';
import { messageOf, OperatorError } from '#platform/errors';

/** Makes a file that only its owner can read. It takes its name once `write` has ended the stream, on disk. */
export async function writePrivateFile<T>(path: string, write: (file: Writable) => Promise<T>): Promise<T> {
  const refuse = (error: unknown): never => {
    throw new OperatorError(`${path} cannot be written: ${messageOf(error)}`);
  };
  // The rename would replace a device or a link, and not write to it.
  const existing = await lstat(path).catch(() => undefined);
  if (existing && !existing.isFile()) refuse('it is there, and is not a plain file');

  const draft = `${path}.${randomBytes(4).toString('hex')}.tmp`;
  const file = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
  await once(file, 'open').catch(refuse);
  try {
    const result = await write(file);
    await rename(draft, path).catch(refuse);
    return result;
  } finally {
    file.on('error', noop).destroy();
    await rm(draft, { force: true });
  }
}
