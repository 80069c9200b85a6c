import type { FastifyReply } from 'fastify';

/** Tells caches of one more request header that the reply depends on. */
export function varyOn(reply: FastifyReply, header: string): FastifyReply {
  const others = reply.getHeader('vary');
  return reply.header('vary', others ? `${String(others)}, ${header}` : header);
}
