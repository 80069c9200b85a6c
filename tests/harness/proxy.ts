import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { cleanUp } from './scope.ts';

/** Stands between a server and PostgreSQL, to count statements and to play an outage. Give `url` to the server. */
export async function startDatabaseProxy(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let isCut = false;
  let isFrozen = false;
  let statements = 0;
  let rewrite = (reply: Buffer) => reply;

  const proxy = createServer({ noDelay: true }, (client) => {
    if (isCut) return void client.destroy();
    const database = connect({ host: target.hostname, port: Number(target.port || 5432), noDelay: true });
    for (const [from, to] of [
      [client, database],
      [database, client],
    ] as const) {
      sockets.add(from);
      from.on('error', () => to.destroy()).on('close', () => sockets.delete(from));
      from.on('data', (chunk) => isFrozen || to.write(from === client ? chunk : rewrite(chunk)));
      from.on('end', () => to.end());
    }
    onStatement(client, () => statements++);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');

  const cut = (): void => {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  };
  cleanUp(() => {
    cut();
    proxy.close();
  });

  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  // The statements are read on their way.
  url.searchParams.set('sslmode', 'disable');
  return {
    url: url.href,
    /** Changes what the database says from now on. Keep its length. */
    replace(pattern: RegExp, text: string): void {
      rewrite = (reply) => Buffer.from(reply.toString('latin1').replace(pattern, text), 'latin1');
    },
    /** Drops every connection, and refuses new ones until `restore`. */
    cut,
    /** Keeps every connection open, and loses all that is sent until `restore`. */
    freeze: (): void => void (isFrozen = true),
    restore(): void {
      // A stream that has lost bytes is of no further use.
      if (isFrozen) cut();
      isCut = isFrozen = false;
    },
    async countStatements(work: () => Promise<unknown>): Promise<number> {
      const before = statements;
      await work();
      return statements - before;
    },
  };
}

/** Each message is a type byte and a length, but the first has no type. Q and E run a statement. Background work is not counted. */
function onStatement(client: Socket, listener: () => void): void {
  let pending = Buffer.alloc(0);
  let typeBytes = 0;
  let isBackground = false;
  client.on('data', (chunk: Buffer) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= typeBytes + 4) {
      const size = typeBytes + pending.readInt32BE(typeBytes);
      if (pending.length < size) return;
      isBackground ||= typeBytes === 0 && pending.includes('taskflow background');
      // How many connections the pool opens depends on timing, and each starts by choosing its settings.
      const isSetUp = pending.toString('latin1', 5, size).startsWith('set time zone');
      if (!isBackground && !isSetUp && ['Q', 'E'].includes(pending.toString('latin1', 0, typeBytes)))
        listener();
      pending = pending.subarray(size);
      typeBytes = 1;
    }
  });
}
