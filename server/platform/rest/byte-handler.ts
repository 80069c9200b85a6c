import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import { ensureAdmitted } from '../admission.ts';
import type { Context } from '../context.ts';
import { type Answer, sendAnswer } from '../http/answer.ts';
import type { ContextOf } from '../http/request-context.ts';
import { digesting, keyedRequest, keyOf } from '../idempotency/keyed-request.ts';
import { runOnce } from '../idempotency/run-once.ts';
import type { ByteRequest, ByteRoute } from './byte-route.ts';
import { sendDownload } from './download.ts';
import type { Execute } from './executor.ts';
import { inputReader, urlOf } from './input.ts';
import { type Upload, withUpload } from './upload.ts';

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
    const params = request.params as Record<string, string>;
    const query = readQuery?.(request.query as Record<string, unknown>);
    const inputFor = (inner: Context): ByteRequest<string, unknown> => ({
      ctx: inner,
      run: (operation, variables) => execute(inner, operation, variables),
      params,
      query,
    });
    reply.header('cache-control', 'no-store');
    if (route.method === 'GET') return sendDownload(reply, await route.send(inputFor(ctx)));

    const [key, isDryRun] = [keyOf(request), route.isDryRun?.(query)];
    const receive = async (inner: Context, file: Upload): Promise<Answer> => {
      const received = await route.receive({ ...inputFor(inner), file });
      const headers = { 'x-change-id': received.changeId ?? undefined };
      return { status: isDryRun ? 200 : 201, headers, body: JSON.stringify(received.reply) };
    };
    const answer = await withUpload(request.raw, route.maxMebibytes, (file) => {
      if (key === undefined || isDryRun) return receive(ctx, file);
      const { bytes, digest } = digesting(file.bytes);
      const keyed = keyedRequest(ctx, key, request, file.name, digest);
      return runOnce(ctx, keyed, (inner) => receive(inner, { ...file, bytes }));
    });
    return sendAnswer(reply, answer);
  };
}
