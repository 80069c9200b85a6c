import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { identity, noop } from 'es-toolkit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { baseTagOf, isAppPath, MANIFEST_FILE, WORKER_FILE } from '#common/pages';
import { notFound } from '../errors.ts';
import { clientDir } from '../paths.ts';
import { toolPagePolicy } from './security.ts';

/** For a file whose name stays the same from build to build. */
async function sendFile(
  reply: FastifyReply,
  file: string,
  type: string,
  edit: (text: string) => string = identity,
): Promise<FastifyReply> {
  const text = await readFile(join(clientDir, file), 'utf8');
  return reply.type(`${type}; charset=utf-8`).header('cache-control', 'no-cache').send(edit(text));
}

/** Every URL in a page is relative to its <base>, so one build works under any sub-path. */
const sendPage = (reply: FastifyReply, file: string, basePath: string): Promise<FastifyReply> =>
  sendFile(reply, file, 'text/html', (html) => html.replace(baseTagOf(''), () => baseTagOf(basePath)));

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
  // CORS would add `Vary: Origin`, and a script that the app fetched ahead would then not be found in the HTTP cache.
  http.addHook('onRoute', (route) => {
    if (route.url.startsWith('/assets/')) route.config = { ...route.config, cors: false };
  });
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

  http.get(`/${MANIFEST_FILE}`, (_, reply) => sendFile(reply, MANIFEST_FILE, 'application/manifest+json'));
  http.get(`/${WORKER_FILE}`, (_, reply) =>
    // By default a worker in /tasks/ may not answer for /tasks.
    sendFile(reply.header('service-worker-allowed', basePath || '/'), WORKER_FILE, 'text/javascript'),
  );
  http.get('/api/docs', toolPage('docs.html', basePath));
  http.setNotFoundHandler(({ method, url }, reply) => {
    if (!isAppPath(url) || !['GET', 'HEAD'].includes(method)) throw notFound();
    return sendPage(reply, 'index.html', basePath);
  });
}
