import { noop } from 'es-toolkit';
import pg from 'pg';
import { CONNECT_TIMEOUT_MS, type Connector, type SessionOptions } from './connections.ts';
import { isOutage } from './outage.ts';
import { withIdleTimeout } from './timeout.ts';

const IDLE_MS = 30_000;

type Callback = (error: Error | undefined, client: pg.PoolClient | undefined, done: () => void) => void;

/** The driver's pool, with the connector's connections and with a time limit that a busy process does not trip. */
export class Pool extends pg.Pool {
  constructor(
    private readonly connector: Connector,
    max: number,
    session?: SessionOptions,
    private readonly waitMs = CONNECT_TIMEOUT_MS,
  ) {
    super({ max, idleTimeoutMillis: IDLE_MS, Client: connector.clientClass(session) });
    // Each connection has an error listener, but graphile-worker looks for one on `connect` and warns otherwise.
    this.on('error', noop).on('connect', noop);
  }

  override connect(): Promise<pg.PoolClient>;
  override connect(callback: Callback): void;
  override connect(callback?: Callback): Promise<pg.PoolClient> | undefined {
    const pending = this.acquire();
    const acquired = withIdleTimeout(pending, this.waitMs).catch((error: unknown) => {
      pending.then((late) => late.release(), noop);
      throw error;
    });
    if (!callback) return acquired;
    acquired.then(
      (client) => callback(undefined, client, client.release.bind(client)),
      (error: unknown) => callback(error as Error, undefined, noop),
    );
    return undefined;
  }

  private async acquire(): Promise<pg.PoolClient> {
    try {
      return await super.connect();
    } catch (error) {
      if (this.ending || isOutage(error)) throw error;
      // The server may have turned TLS on or off, which the connector finds out by connecting.
      await (await this.connector.open()).end();
      return super.connect();
    }
  }
}
