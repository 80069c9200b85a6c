import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { WebsocketHandler } from '@fastify/websocket';
import { escape } from 'es-toolkit';
import type { FastifyInstance, FastifyReply, RouteShorthandOptions } from 'fastify';
import { notFound } from '../errors.ts';
import { clientDir } from '../paths.ts';
import { toolPagePolicy } from './security.ts';

const toolPage: RouteShorthandOptions = {
  onRequest: (request, reply, done) => toolPagePolicy(request.raw, reply.raw, () => done()),
};

/** Serves the built client: the app, the API docs and the playground, whose route subscriptions share. */
export async function servePages(
  http: FastifyInstance,
  basePath: string,
  wsHandler: WebsocketHandler,
): Promise<void> {
  // Every URL in a page is relative to its <base>, so one build works under any sub-path.
  const sendPage = async (reply: FastifyReply, file: string): Promise<FastifyReply> => {
    const html = await readFile(join(clientDir, file), 'utf8');
    return reply
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-cache')
      .send(html.replace('<base href="/"', () => `<base href="${escape(basePath)}/"`));
  };

  // The names of the app's assets hold a hash of their content.
  const folders = { assets: { immutable: true, maxAge: '365d' }, static: {} };
  for (const [folder, caching] of Object.entries(folders)) {
    await http.register(fastifyStatic, {
      ...caching,
      root: join(clientDir, folder),
      prefix: `/${folder}/`,
      preCompressed: true,
      decorateReply: false,
    });
  }

  http.get('/api/docs', toolPage, (_, reply) => sendPage(reply, 'docs.html'));
  http.route({
    ...toolPage,
    method: 'GET',
    url: '/graphql',
    wsHandler,
    handler: (_, reply) => sendPage(reply, 'playground.html'),
  });
  http.setNotFoundHandler(({ method, url }, reply) => {
    const isAppPath = !/^\/(api|assets|static|metrics)(\/|\?|$)|^[^?]*\.\w+(\?|$)/.test(url);
    if (!isAppPath || !['GET', 'HEAD'].includes(method)) throw notFound();
    return sendPage(reply, 'index.html');
  });
}
