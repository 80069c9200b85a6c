import type { FastifyRequest } from 'fastify';
import { type Authenticate, Context, type Runtime } from '../context.ts';
import type { Logger } from '../log.ts';

/** The request's context, with its token checked once however often it is asked for. */
export type ContextOf = (request: FastifyRequest) => Promise<Context>;

const contexts = new WeakMap<FastifyRequest, Context>();

export const carriesSecret = (request: FastifyRequest): boolean =>
  Boolean(contexts.get(request)?.reply.secrets.length);

export function requestContexts(runtime: Runtime, authenticate: Authenticate): ContextOf {
  return async (request) => {
    let ctx = contexts.get(request);
    if (!ctx) {
      const anonymous = new Context(runtime, {
        log: request.log as Logger,
        userAgent: request.headers['user-agent'],
        address: request.ip,
      });
      ctx = anonymous.actingAs(await authenticate(anonymous, request.headers.authorization));
      contexts.set(request, ctx);
    }
    return ctx;
  };
}
