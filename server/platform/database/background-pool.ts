import { noop } from 'es-toolkit';
import pg from 'pg';
import { CONNECT_TIMEOUT_MS, type Connector } from './connections.ts';
import { isOutage } from './outage.ts';
import { withIdleTimeout } from './timeout.ts';

type Callback = (error: Error | undefined, client: pg.PoolClient | undefined, done: () => void) => void;

/** The driver's pool, with the connector's connections and with a time limit that a busy process does not trip. */
export class BackgroundPool extends pg.Pool {
  constructor(
    private readonly connector: Connector,
    max: number,
  ) {
    super({ max, Client: connector.clientClass() });
    // Each connection has an error listener, but graphile-worker looks for one on `connect` and warns otherwise.
    this.on('error', noop).on('connect', noop);
  }

  override connect(): Promise<pg.PoolClient>;
  override connect(callback: Callback): void;
  override connect(callback?: Callback): Promise<pg.PoolClient> | undefined {
    const pending = this.acquire();
    const acquired = withIdleTimeout(pending, CONNECT_TIMEOUT_MS).catch((error: unknown) => {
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
