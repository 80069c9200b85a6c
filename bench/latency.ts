import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export interface SlowLine {
  url: string;
  /** What it adds to each round trip. */
  latencyMs: number;
  close(): void;
}

/** A TCP proxy on loopback. Unlike the browser's own throttling, it also delays the socket and the service worker. */
export async function startSlowLine(target: string): Promise<SlowLine> {
  const { hostname: host, port } = new URL(target);
  const sockets = new Set<Socket>();

  function pass(from: Socket, to: Socket): void {
    // Chained, so that bytes keep their order when the latency changes.
    let last = Promise.resolve();
    function later(act: () => void): void {
      const due = line.latencyMs && new Promise((resolve) => setTimeout(resolve, line.latencyMs / 2));
      last = last.then(() => due).then(act);
    }
    sockets.add(from);
    from.on('data', (chunk) => later(() => to.write(chunk)));
    from.on('close', () => later(() => to.end())).on('error', () => to.destroy());
  }

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host, port: Number(port), noDelay: true });
    pass(client, upstream);
    pass(upstream, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const line: SlowLine = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    latencyMs: 0,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return line;
}
