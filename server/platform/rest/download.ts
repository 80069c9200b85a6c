import { finished, Readable } from 'node:stream';
import contentDisposition from 'content-disposition';
import type { FastifyReply } from 'fastify';

export interface Download {
  /** Read only as fast as the caller takes it. A throw cuts the connection, so a part never passes for the whole. */
  body: Iterable<Buffer | string> | AsyncIterable<Buffer | string>;
  mediaType: string;
  /** Any text. With it, a browser saves the reply and does not show it. */
  fileName?: string;
  /** In bytes, where it is known beforehand. */
  size?: number;
  /** Names these exact bytes. A browser then keeps them, but asks before each use, so the rights are still checked. */
  etag?: string;
  /** The address never has other bytes, so a browser keeps them and does not ask again. */
  isImmutable?: boolean;
  /** Called when the reply is over, however it ends and whether or not `body` was read. */
  release?: () => Promise<void>;
}

/** Whatever a reply holds, a browser that shows it runs nothing in it. */
const INERT = "default-src 'none'; frame-ancestors 'none'; sandbox";

export function sendDownload(reply: FastifyReply, download: Download): FastifyReply {
  const { body, mediaType, fileName, size, etag, isImmutable, release } = download;
  if (release)
    finished(
      reply.raw,
      () => void release().catch((err: unknown) => reply.log.warn({ err }, 'a download was not cleared up')),
    );
  reply.header('content-security-policy', INERT);
  if (isImmutable) reply.header('cache-control', 'private, max-age=31536000, immutable');
  if (etag) {
    reply.header('cache-control', 'private, no-cache').header('etag', `"${etag}"`);
    if (reply.request.headers['if-none-match']?.includes(`"${etag}"`)) return reply.code(304).send();
  }
  if (fileName) reply.header('content-disposition', savedAs(fileName));
  if (size !== undefined) reply.header('content-length', size);
  // Fastify would read the whole body of a HEAD reply, and go on after its release.
  const bytes = reply.request.method === 'HEAD' ? [] : body;
  return reply.type(mediaType).send(Readable.from(bytes, { objectMode: false }));
}

function savedAs(fileName: string): string {
  const name = fileName.toWellFormed().replace(/[/\\\p{Cc}]/gu, '_');
  // The library's own fallback is Latin-1, which clients decode in different ways.
  return contentDisposition(name, { fallback: name.replace(/[^ -~]/gu, '_') });
}
