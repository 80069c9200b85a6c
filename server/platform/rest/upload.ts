import type { IncomingMessage } from 'node:http';
import { finished, type Readable, Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Busboy, type BusboyHeaders } from '@fastify/busboy';
import { noop } from 'es-toolkit';
import { MEBIBYTE } from '#common/limits';
import { AppError, ensure, invalid } from '../errors.ts';

export interface Upload {
  /** As a form gave it, without any folders. A raw body has none. */
  name: string | undefined;
  /** Read once, as they arrive. They end only if the whole file came and is within the limit, and throw otherwise. */
  bytes: AsyncIterable<Buffer>;
}

/** For the headers and the other fields of a form. */
const FORM_ALLOWANCE = 64 * 1024;
const LONGEST_SILENCE_MS = 60_000;

export const fileTooLarge = (maxMebibytes: number): AppError =>
  new AppError('TOO_LARGE', 'request too large', { fields: { file: `must be at most ${maxMebibytes} MiB` } });

const brokenOff = (): AppError => invalid({ file: 'did not arrive whole' });

/** Hands `use` the file that a request carries. */
export async function withUpload<T>(
  request: IncomingMessage,
  maxMebibytes: number,
  use: (file: Upload) => Promise<T>,
): Promise<T> {
  const isForm = /^multipart\/form-data/i.test(request.headers['content-type'] ?? '');
  const maxFileBytes = maxMebibytes * MEBIBYTE;
  const maxBodyBytes = maxFileBytes + (isForm ? FORM_ALLOWANCE : 0);
  const tooLarge = (): AppError => fileTooLarge(maxMebibytes);
  ensure(Number(request.headers['content-length'] ?? 0) <= maxBodyBytes, tooLarge);

  const body = bodyOf(request);
  try {
    const bytes = atMost(maxBodyBytes, body, tooLarge);
    const file = isForm ? await fileInForm(request, bytes) : { name: undefined, bytes };
    return await use({ ...file, bytes: atMost(maxFileBytes, file.bytes, tooLarge) });
  } finally {
    // The rest is dropped, not cut off: a sender that is still writing would never see the refusal.
    request.unpipe(body).resume();
    body.destroy();
  }
}

/** The body as a stream that can be given up without closing the connection. A sender that falls silent is cut off. */
function bodyOf(request: IncomingMessage): Transform {
  const silence = setTimeout(() => {
    // Paused, it is the reader that is slow.
    if (request.isPaused()) silence.refresh();
    else if (!request.complete) request.destroy();
  }, LONGEST_SILENCE_MS);
  const body = new Transform({
    transform(piece: Buffer, _, done) {
      silence.refresh();
      done(null, piece);
    },
  });
  finished(request, (error) => error && body.destroy(brokenOff()));
  return request.pipe(body.on('error', noop).on('close', () => clearTimeout(silence)));
}

async function* atMost(
  maxBytes: number,
  bytes: AsyncIterable<Buffer>,
  refusal: () => AppError,
): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const piece of bytes) {
    size += piece.length;
    ensure(size <= maxBytes, refusal);
    yield piece;
  }
}

/** Resolves as soon as the part named `file` begins. */
function fileInForm({ headers }: IncomingMessage, body: AsyncIterable<Buffer>): Promise<Upload> {
  return new Promise<Upload>((resolve, reject) => {
    const form = new Busboy({ headers: headers as BusboyHeaders });
    // It may fail a second time, when the pipeline is no longer listening.
    form.on('error', noop);
    let file: Readable | undefined;
    form.on('file', (field, part, name) => {
      part.on('error', noop);
      if (field !== 'file') part.resume();
      else if (file) form.destroy(invalid({ file: 'must be sent only once' }));
      else resolve({ name: unescaped(name), bytes: wholeOf((file = part), parsed) });
    });
    const parsed = pipeline(body, form);
    parsed.then(
      () => reject(invalid({ file: 'is required' })),
      (cause: unknown) => {
        const error = cause instanceof Error ? cause : new Error(String(cause));
        file?.destroy(error);
        reject(error);
      },
    );
  }).catch(refuseForm);
}

/** A browser writes these three characters of a file's name so, and leaves every other `%` as it is. */
const unescaped = (name: string | undefined): string | undefined =>
  name?.replace(/%22|%0D|%0A/g, decodeURIComponent);

/** A part also ends where its form is cut short, so only the form's own end shows that it is whole. */
async function* wholeOf(part: AsyncIterable<Buffer>, parsed: Promise<void>): AsyncGenerator<Buffer> {
  try {
    yield* part;
    await parsed;
  } catch (error) {
    refuseForm(error);
  }
}

function refuseForm(error: unknown): never {
  throw error instanceof AppError ? error : invalid({ file: 'is not in a whole multipart form' });
}
