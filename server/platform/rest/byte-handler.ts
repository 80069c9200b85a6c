import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import { ensureAdmitted } from '../admission.ts';
import type { ContextOf } from '../http/request-context.ts';
import type { ByteRoute, Run } from './byte-route.ts';
import { sendDownload } from './download.ts';
import type { Execute } from './executor.ts';
import { inputReader, urlOf } from './input.ts';
import { withUpload } from './upload.ts';

export async function serveByteRoutes(
  http: FastifyInstance,
  routes: ByteRoute[],
  contextOf: ContextOf,
  execute: Execute,
): Promise<void> {
  await http.register((scope, _, done) => {
    // A body stays unread until its route asks for it.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    for (const route of routes) {
      scope.route({
        method: route.method,
        url: urlOf(route),
        handler: byteHandler(route, contextOf, execute),
      });
    }
    done();
  });
}

function byteHandler(route: ByteRoute, contextOf: ContextOf, execute: Execute): RouteHandlerMethod {
  const readQuery = route.query && inputReader(route.query);
  return async (request, reply) => {
    const ctx = await contextOf(request);
    if (!route.public || ctx.isSignedIn) ensureAdmitted(ctx, { writing: route.method === 'POST' });
    const run: Run = (operation, variables) => execute(ctx, operation, variables);
    const input = {
      ctx,
      run,
      params: request.params as Record<string, string>,
      query: readQuery?.(request.query as Record<string, unknown>),
    };
    reply.header('cache-control', 'no-store');
    if (route.method === 'GET') return sendDownload(reply, await route.send(input));

    const received = await withUpload(request.raw, route.maxMebibytes, (file) =>
      route.receive({ ...input, file }),
    );
    if (received.changeId) reply.header('x-change-id', received.changeId);
    return reply.code(route.isDryRun?.(input.query) ? 200 : 201).send(received.reply);
  };
}
