import { noop } from 'es-toolkit';
import pg from 'pg';
import { messageOf } from '../errors.ts';
import { isOutage } from './outage.ts';
import { sessionSetUp } from './session.ts';
import { withIdleTimeout } from './timeout.ts';
import { type Environment, TlsSettings, type Transport, UnreadableFile } from './tls.ts';

export const CONNECT_TIMEOUT_MS = 5000;

/** The application name of the connections outside the pool. A running server always has some. */
export const BACKGROUND = 'taskflow background';

// The driver gives this failure no code.
const NO_TLS = 'The server does not support SSL connections';

export interface SessionOptions {
  /** As `pg_stat_activity` shows it. */
  name?: string;
  /** Sends each statement at once, without waiting for the answer to the last. COPY cannot run that way. */
  pipeline?: boolean;
  /** A further statement for each new connection to start with. */
  setUp?: () => string;
}

/** Every connection comes from here, so that all have the same TLS, time limit and settings. */
export class Connector {
  /** Unless it is set, the role's own applies. */
  searchPath: string | undefined;
  /** As the URL and the `PG…` variables give them. */
  readonly target: Pick<pg.Client, 'host' | 'user' | 'database'>;
  private readonly url: string;
  private readonly tls: TlsSettings;
  private lastTransport: Transport;

  constructor(url: string, environment: Environment) {
    const [, address = '', query = ''] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
    // The driver would put its own reading of these in place of ours.
    const others = query.split('&').filter((parameter) => !parameter.startsWith('ssl'));
    this.url = `${address}?${others.join('&')}`;
    const { host, user, database } = new pg.Client({ connectionString: this.url });
    this.target = { host, user, database };
    this.tls = new TlsSettings(host, new URLSearchParams(query), environment);
    this.lastTransport = this.tls.transports[0];
  }

  /** Tries each transport that sslmode allows. The caller ends the connection. */
  async open(session: SessionOptions = {}): Promise<pg.Client> {
    const refusals: unknown[] = [];
    for (const transport of this.tls.transports) {
      try {
        const connection = new Connection(...this.parametersFor(transport, session));
        await connection.connect();
        this.lastTransport = transport;
        return connection;
      } catch (error) {
        if (isOutage(error) || error instanceof UnreadableFile) throw error;
        refusals.push(error);
      }
    }
    const telling = refusals.filter((error) => messageOf(error) !== NO_TLS);
    const reasons = new Set(telling.map(messageOf));
    throw reasons.size > 1 ? new Error([...reasons].join('; then: ')) : (telling[0] ?? refusals[0]);
  }

  /** For a pool of the driver's, which makes its own clients. Each gets one try, by the transport that last worked. */
  clientClass(session: SessionOptions = {}): new () => pg.Client {
    const parameters = (): [pg.ClientConfig, string] => this.parametersFor(this.lastTransport, session);
    return class extends Connection {
      constructor() {
        super(...parameters());
      }
    };
  }

  private parametersFor(
    transport: Transport,
    { name = BACKGROUND, pipeline, setUp }: SessionOptions,
  ): [pg.ClientConfig, string] {
    const config = {
      connectionString: this.url,
      ssl: transport === 'tls' && this.tls.options(),
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      application_name: name,
      pipeline,
    };
    return [config, `${sessionSetUp(this.searchPath)}; ${setUp?.() ?? ''}`];
  }
}

/** Counts as connected once its session is set up. */
class Connection extends pg.Client {
  constructor(
    config: pg.ClientConfig,
    private readonly setUp: string,
  ) {
    super(config);
    // Without a listener, a dropped connection would end the process. Its next query fails instead.
    this.on('error', noop);
  }

  override connect(): Promise<this>;
  override connect(callback: (error: Error) => void): void;
  override connect(callback?: (error: Error) => void): Promise<this> | undefined {
    const ready = super.connect().then(() => this.query(this.setUp));
    const connected = withIdleTimeout(ready, CONNECT_TIMEOUT_MS).then(
      () => this,
      (error: unknown) => {
        this.connection.stream.destroy();
        throw error;
      },
    );
    if (!callback) return connected;
    connected.then(() => (callback as () => void)(), callback);
    return undefined;
  }
}
