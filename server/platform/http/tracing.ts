import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyInstance } from 'fastify';

const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-([\da-f]{2})(?:-|$)/;
const REQUEST_ID = /^[\w.-]{1,128}$/;

/** Keeps the id that a proxy or a client gave the request, if it is plain enough for a log and a header. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
}

const randomHex = (): string => randomUUID().replaceAll('-', '');

/** Continues the caller's W3C trace or starts one, and logs a line for each request. */
export function traceRequests(http: FastifyInstance): void {
  http.addHook('onRequest', (request, reply, done) => {
    const [, traceId = randomHex(), flags = '00'] =
      TRACEPARENT.exec(String(request.headers.traceparent)) ?? [];
    const spanId = randomHex().slice(16);
    request.log = request.log.child({ traceId, spanId });
    reply.header('x-request-id', request.id).header('traceparent', `00-${traceId}-${spanId}-${flags}`);
    done();
  });

  http.addHook('onResponse', (request, reply, done) => {
    // The query string holds what people searched for, so it stays out.
    const [path] = request.url.split('?');
    const { statusCode: status, elapsedTime } = reply;
    const level = path === '/healthz' && status === 200 ? 'debug' : 'info';
    request.log[level](
      { method: request.method, path, status, ms: Math.round(elapsedTime), ip: request.ip },
      'request',
    );
    done();
  });
}
