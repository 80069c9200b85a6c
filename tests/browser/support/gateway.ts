import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { omit } from 'es-toolkit';

type Reply = { status: number; headers?: Record<string, string>; body?: string | Buffer };

const SCRIPT = /(-[\w-]{8})\.js\b/g;

/**
 * An HTTP proxy on loopback, which can be cut and can play later builds. Unlike `context.setOffline` and `page.route`,
 * it also catches a service worker's requests, and leaves the HTTP cache on. It carries no WebSockets.
 */
export async function startGateway(target: string) {
  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const gateway = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    target,
    /** Each build has its own id and its own names for the scripts. Those of other builds are gone. */
    build: 1,
    /** `silent` takes requests and never answers. */
    line: 'up' as 'up' | 'cut' | 'silent',
    /** Are added to each reply. */
    headers: {} as Record<string, string>,
    /** Answers in the server's place. */
    intercept: (_path: string): Reply | undefined => undefined,
    /** The paths that it has answered. */
    served: [] as string[],
    close: () => (server.close(), server.closeAllConnections()),
  };

  async function answer(request: IncomingMessage, response: ServerResponse) {
    if (gateway.line === 'cut') response.destroy();
    if (gateway.line !== 'up') return;
    const { status, headers, body } = gateway.intercept(request.url) ?? (await forward(request));
    response.writeHead(status, { ...headers, ...gateway.headers }).end(body);
    gateway.served.push(request.url);
  }

  async function forward(request: IncomingMessage): Promise<Reply> {
    // Read once, as a test may change it while the server answers.
    const { build } = gateway;
    const suffix = `.v${build}.js`;
    const reply = await fetch(gateway.target + request.url.replace(suffix, '.js'), {
      method: request.method,
      headers: {
        ...omit(request.headers, ['connection', 'if-none-match', 'if-modified-since']),
        'accept-encoding': 'identity',
      } as Record<string, string>,
      body: request.method === 'POST' ? await buffer(request) : undefined,
    });
    const headers = omit(Object.fromEntries(reply.headers), ['content-length', 'transfer-encoding']);
    let body: string | Buffer = Buffer.from(await reply.arrayBuffer());
    if (/html|javascript|json/.test(headers['content-type']))
      body = String(body).replace(SCRIPT, `$1${suffix}`).replaceAll(realId, `build${build}`);
    return { status: reply.status, headers, body };
  }

  const { id: realId } = await (await fetch(`${target}/static/build.json`)).json();
  return gateway;
}

export type Gateway = Awaited<ReturnType<typeof startGateway>>;
