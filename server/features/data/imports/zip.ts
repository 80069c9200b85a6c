import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { ensure, messageOf } from '#platform/errors';
import { oversized, unreadable } from './refusals.ts';

export const MAX_UNPACKED_MEBIBYTES = 200;
const MAX_ENTRIES = 200_000;

export interface Zip {
  /** The unpacked size of each file, by its path. */
  sizes: Map<string, number>;
  read(path: string): Promise<Buffer>;
}

export const isZip = (bytes: Uint8Array): boolean =>
  ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...bytes.subarray(0, 4)));

/** Reads only the list of files. One that unpacks to more than the list says is refused as it does so. */
export async function openZip(bytes: Uint8Array): Promise<Zip> {
  const { fromBufferPromise } = await import('yauzl');
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const zip = await fromBufferPromise(buffer).catch(refuse);
  ensure(zip.entryCount <= MAX_ENTRIES, () =>
    oversized(`must hold at most ${MAX_ENTRIES.toLocaleString('en')} files`),
  );

  const entries = await entriesOf(zip).catch(refuse);
  const sizes = new Map([...entries].map(([path, entry]) => [path, entry.uncompressedSize]));
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  ensure(total <= MAX_UNPACKED_MEBIBYTES * 2 ** 20, () =>
    oversized(`must be at most ${MAX_UNPACKED_MEBIBYTES} MiB when unpacked`),
  );

  return {
    sizes,
    async read(path) {
      const entry = entries.get(path);
      ensure(entry !== undefined, () => unreadable(`is a zip that lacks ${path}`));
      ensure(!entry.isEncrypted(), () => unreadable('is a zip with a password'));
      return unpack(zip, entry).catch(refuse);
    },
  };
}

async function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) {
    if (!entry.fileName.endsWith('/')) entries.set(entry.fileName, entry);
  }
  return entries;
}

async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of await zip.openReadStreamPromise(entry)) chunks.push(chunk as Buffer);
  const bytes = Buffer.concat(chunks);
  if (crc32(bytes) !== entry.crc32) throw new Error(`wrong checksum of ${entry.fileName}`);
  return bytes;
}

function refuse(error: unknown): never {
  throw unreadable(`is a zip that is truncated or damaged (${messageOf(error)})`);
}
