import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';

/** A reply that is worked out, and not yet sent. */
export interface Answer {
  status: number;
  /** JSON is the content type unless these name another. */
  headers?: Record<string, string | undefined>;
  /** A long body comes in pieces, from a function that may be called more than once. */
  body?: string | (() => Iterable<string> | AsyncIterable<Buffer>);
}

export const JSON_TYPE = 'application/json; charset=utf-8';

export function sendAnswer(reply: FastifyReply, { status, headers = {}, body }: Answer): FastifyReply {
  reply.code(status).header('cache-control', 'no-store');
  if (body !== undefined) reply.type(JSON_TYPE);
  for (const [name, value] of Object.entries(headers)) if (value !== undefined) reply.header(name, value);
  return reply.send(typeof body === 'function' ? Readable.from(body(), { objectMode: false }) : body);
}
