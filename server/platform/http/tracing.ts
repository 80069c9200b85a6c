import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';

// Only a later version than 00 may have more fields.
const TRACEPARENT =
  /^(?!ff|00.{54})[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-([\da-f]{2})(?:-|$)/;
/** Sampled, and random. Flags that we do not know must not be passed on. */
const KNOWN_FLAGS = 0b11;
const REQUEST_ID = /^[\w.-]{1,128}$/;

/** Keeps the id that a proxy or a client gave the request, if it is plain enough for a log and a header. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
}

const randomHex = (): string => randomUUID().replaceAll('-', '');

/** Continues the caller's W3C trace or starts one, and logs a line once the request is answered. */
export function traceRequest(request: FastifyRequest, reply: FastifyReply): void {
  const [, traceId = randomHex(), flags = '00'] = TRACEPARENT.exec(String(request.headers.traceparent)) ?? [];
  const knownFlags = parseInt(flags, 16) & KNOWN_FLAGS;
  const spanId = randomHex().slice(16);
  request.log = request.log.child({ traceId, spanId });
  reply.header('x-request-id', request.id).header('traceparent', `00-${traceId}-${spanId}-0${knownFlags}`);

  const { method, url, ip } = request;
  const start = performance.now();
  reply.raw.once('finish', () => {
    // The query string holds what people searched for, so it stays out.
    const [path] = url.split('?');
    const status = reply.statusCode;
    const level = path === '/healthz' && status === 200 ? 'debug' : 'info';
    request.log[level]({ method, path, status, ms: Math.round(performance.now() - start), ip }, 'request');
  });
}
