import { pipeline, type Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { noop } from 'es-toolkit';
import { z } from 'zod';
import { MIGRATIONS_TABLE } from '#platform/database/layout';
import { codeOf, messageOf, OperatorError } from '#platform/errors';
import { KINDS } from './definitions.ts';

// Inside the gzip: a line that names the format, a line of JSON, and each table's rows in COPY's text format.
const SIGNATURE = 'TaskFlow backup, format ';
const FORMAT = 1;

/** COPY doubles every backslash in a value, so no rows hold this. */
export const END_OF_TABLE = '\n\\.\n';

const manifestSchema = z.object({
  release: z.string(),
  createdAt: z.string(),
  migrations: z.array(z.string()),
  definitions: z.array(z.object({ kind: z.enum(KINDS), name: z.string(), create: z.string() })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string(), isCalled: z.boolean() })),
  /** In the order in which their rows follow. */
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
});

export type Manifest = z.output<typeof manifestSchema>;

export const headOf = (manifest: Manifest): string => `${SIGNATURE}${FORMAT}\n${JSON.stringify(manifest)}\n`;

/** Reads a backup once, from front to back. Each fault of the file is an `OperatorError` that names it. */
export class BackupReader {
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private unread: Buffer = Buffer.alloc(0);
  private fault: OperatorError | undefined;

  constructor(
    source: Readable,
    readonly name: string,
  ) {
    const unpacked = pipeline(source, createGunzip({ chunkSize: 256 * 1024 }), noop);
    this.chunks = unpacked[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  async manifest(): Promise<Manifest> {
    while (this.unread.length < SIGNATURE.length && (await this.readMore()));
    if (this.unread.toString('utf8', 0, SIGNATURE.length) !== SIGNATURE) {
      await this.checkRest();
      throw this.refusal('is not a TaskFlow backup');
    }
    const format = (await text(this.until('\n'))).slice(SIGNATURE.length);
    if (format !== String(FORMAT)) {
      await this.checkRest();
      throw this.refusal(`is from a newer release of TaskFlow: it has format ${format}. Upgrade first.`);
    }
    const json = await text(this.until('\n'));
    try {
      // Release 0.1.0 put this one table in `public`, and named it so where the search path did not reach there.
      return manifestSchema.parse(
        JSON.parse(json.replaceAll(`public.${MIGRATIONS_TABLE}`, MIGRATIONS_TABLE)),
      );
    } catch {
      throw this.refusal('is damaged: its table of contents cannot be read');
    }
  }

  /** The rows of the next table. */
  rows(): AsyncGenerator<Buffer> {
    return this.until(END_OF_TABLE);
  }

  /** Reads to the end, where the checksum is. Until then, anything that was read may be wrong. */
  async checkRest(): Promise<void> {
    do this.unread = Buffer.alloc(0);
    while (await this.readMore());
  }

  private async *until(mark: string): AsyncGenerator<Buffer> {
    let at: number;
    while ((at = this.unread.indexOf(mark)) < 0) {
      // The mark may begin in the last few bytes.
      yield this.take(Math.max(0, this.unread.length - mark.length));
      if (!(await this.readMore())) throw this.refusal('is truncated: it ends before its last table does');
    }
    yield this.take(at + mark.length).subarray(0, at);
  }

  private take(length: number): Buffer {
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    return taken;
  }

  private async readMore(): Promise<boolean> {
    if (this.fault) throw this.fault;
    const { value } = await this.chunks.next().catch((error: unknown) => {
      throw this.refusal(problemOf(error));
    });
    if (value) this.unread = Buffer.concat([this.unread, value]);
    return value !== undefined;
  }

  private refusal(problem: string): OperatorError {
    return (this.fault ??= new OperatorError(`${this.name} ${problem}`));
  }
}

function problemOf(error: unknown): string {
  const [code, message] = [codeOf(error), messageOf(error)];
  if (code === 'Z_BUF_ERROR') return 'is truncated: it ends too early';
  if (message === 'incorrect header check') return 'is not a TaskFlow backup';
  return code?.startsWith('Z_') ? `is damaged: ${message}` : `cannot be read: ${message}`;
}
