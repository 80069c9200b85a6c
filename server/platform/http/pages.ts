import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { escape, noop } from 'es-toolkit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { notFound } from '../errors.ts';
import { clientDir } from '../paths.ts';
import { toolPagePolicy } from './security.ts';

/** Every URL in a page is relative to its <base>, so one build works under any sub-path. */
async function sendPage(reply: FastifyReply, file: string, basePath: string): Promise<FastifyReply> {
  const html = await readFile(join(clientDir, file), 'utf8');
  return reply
    .type('text/html; charset=utf-8')
    .header('cache-control', 'no-cache')
    .send(html.replace('<base href="/"', () => `<base href="${escape(basePath)}/"`));
}

export type PageHandler = (request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply>;

/** The API docs or the playground. */
export const toolPage =
  (file: string, basePath: string): PageHandler =>
  (request, reply) => {
    toolPagePolicy(request.raw, reply.raw, noop);
    return sendPage(reply, file, basePath);
  };

/** Serves the built client: the app, its files and the API docs. */
export async function servePages(http: FastifyInstance, basePath: string): Promise<void> {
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

  http.get('/api/docs', toolPage('docs.html', basePath));
  http.setNotFoundHandler(({ method, url }, reply) => {
    const isAppPath = !/^\/(api|assets|static|metrics)(\/|\?|$)|^[^?]*\.\w+(\?|$)/.test(url);
    if (!isAppPath || !['GET', 'HEAD'].includes(method)) throw notFound();
    return sendPage(reply, 'index.html', basePath);
  });
}
