import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

interface Received {
  path: string | undefined;
  headers: Record<string, string>;
  body: string;
}

/** A webhook receiver on a loopback port. It answers 200 until a test replaces `answer`. The caller stops it. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    receiver.received.push({ path: request.url, headers, body: await text(request) });
    receiver.answer(response);
  });
  server.on('connection', () => receiver.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const receiver = {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    connections: 0,
    received: [] as Received[],
    answer: (response: ServerResponse): unknown => response.end('thanks'),
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
  return receiver;
}
