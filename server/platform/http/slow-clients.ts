import type { ServerOptions } from 'node:http';
import type { FastifyInstance } from 'fastify';

/** For all of a request to arrive: enough for the largest import at one megabit a second. */
export const REQUEST_TIMEOUT_MS = 30 * 60_000;

export const headerLimits = (idleSeconds: number): ServerOptions => ({
  headersTimeout: Math.min(Math.ceil(idleSeconds * 1000), REQUEST_TIMEOUT_MS),
  requestTimeout: REQUEST_TIMEOUT_MS,
  connectionsCheckingInterval: 1000,
});

/** Drops a client that has stopped sending its body or reading its reply, but not one that is waiting for us. */
export function dropIdleClients(http: FastifyInstance, idleSeconds: number): void {
  http.server.on('request', (request, reply) => {
    reply.setTimeout(idleSeconds * 1000, () => {
      const owesBody = !request.complete && request.readableLength === 0;
      if (owesBody || request.socket.writableLength > 0) request.socket.destroy();
    });
  });
}
