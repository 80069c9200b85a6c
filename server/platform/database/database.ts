import { type EntityClass, type EntityManager, type Knex, MikroORM } from '@mikro-orm/postgresql';
import { noop } from 'es-toolkit';
import pg from 'pg';
import { messageOf, OperatorError } from '../errors.ts';
import type { Logger } from '../log.ts';
import {
  BACKGROUND,
  CONNECT_TIMEOUT_MS,
  connectionOptions,
  openConnection,
  SESSION_SETTINGS,
} from './connections.ts';
import { PostgresNames } from './naming.ts';
import { rethrowOutage } from './outage.ts';
import { runPrepared } from './prepared.ts';
import type { Sql } from './sql.ts';
import { runTransaction } from './transaction.ts';
import { Watchdog } from './watchdog.ts';

/** The pool, or one transaction on it. */
export interface Store {
  /** Runs a prepared statement and returns plain rows. */
  rows<Row>(statement: Sql): Promise<Row[]>;
  /** Commits when `work` resolves, after flushing its entities. Inside a transaction, joins that one. */
  transaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T>;
  /** In a transaction: steps to run once it has committed. Their failure is not the transaction's. */
  readonly afterCommit?: (() => Promise<unknown>)[];
}

const POOL_SIZE = 10;

export class Database implements Store {
  private constructor(
    readonly orm: MikroORM,
    private readonly url: string,
    private readonly watchdog: Watchdog,
    private readonly session: { settings: string },
  ) {}

  static async connect(url: string, entities: EntityClass<object>[], log: Logger): Promise<Database> {
    const probe = await openConnection(url).catch((error: unknown) => {
      throw new OperatorError(`DATABASE_URL cannot be reached: ${messageOf(error)}`);
    });
    await probe.end();
    const debug = (message: unknown): void => log.debug(String(message));
    const watchdog = new Watchdog(() => openConnection(url));
    const session = { settings: SESSION_SETTINGS };
    function afterCreate(connection: pg.Client, done: (error: Error | null) => void): void {
      watchdog.watch(connection);
      connection.query(session.settings, done);
    }
    const orm = await MikroORM.init({
      entities,
      dbName: probe.database,
      namingStrategy: PostgresNames,
      ensureDatabase: false,
      forceUtcTimezone: true,
      logger: debug,
      schemaGenerator: { disableForeignKeys: false, ignoreSchema: ['graphile_worker'] },
      pool: { min: 0, max: POOL_SIZE, afterCreate: afterCreate },
      driverOptions: {
        connection: connectionOptions(url),
        acquireConnectionTimeout: 2 * CONNECT_TIMEOUT_MS,
        log: { warn: debug, error: debug, deprecate: debug, debug },
      },
    });
    return new Database(orm, url, watchdog, session);
  }

  /** From now on a statement that takes longer is cancelled. Call it once migrations are done, while nothing else runs. */
  async limitStatements(seconds: number): Promise<void> {
    this.session.settings = `${SESSION_SETTINGS}; set statement_timeout = ${Math.ceil(seconds * 1000)}`;
    await Promise.all(
      Array.from(this.watchdog.connections, (connection) => connection.query(this.session.settings)),
    );
  }

  /** How many of the pool's connections are in use, and how many callers wait for one. */
  get load(): { used: number; waiting: number } {
    const { pool } = this.orm.em.getKnex().client as Knex.Client;
    return { used: pool?.numUsed() ?? 0, waiting: pool?.numPendingAcquires() ?? 0 };
  }

  rows<Row>(statement: Sql): Promise<Row[]> {
    return this.borrow((connection) => runPrepared<Row>(connection, statement));
  }

  async transaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T> {
    const afterCommit: (() => Promise<unknown>)[] = [];
    const result = await this.borrow((connection) => runTransaction(this.orm, connection, afterCommit, work));
    await Promise.allSettled(afterCommit.map((step) => step()));
    return result;
  }

  /** A transaction that the ORM and the driver share, for what only the driver can do, such as COPY. */
  driverTransaction<T>(work: (client: pg.Client, transaction: Knex.Transaction) => Promise<T>): Promise<T> {
    return this.orm.em.getKnex().transaction(async (transaction) => {
      const client = await (transaction.client as ConnectionSource).acquireConnection();
      return work(client, transaction);
    });
  }

  /** A connection outside the pool, for a lock or a LISTEN that outlasts a transaction. The caller ends it. */
  openConnection(): Promise<pg.Client> {
    return openConnection(this.url);
  }

  /** Connections for the job queue, which so never competes with requests. The caller ends them. */
  openPool(max: number): pg.Pool {
    const pool = new pg.Pool({ ...connectionOptions(this.url, BACKGROUND), max });
    return pool.on('error', noop).on('connect', (client) => client.on('error', noop));
  }

  close(): Promise<void> {
    this.watchdog.stop();
    return this.orm.close();
  }

  /** Takes a connection from the ORM's pool, so that plain statements and entities share one. */
  private borrow<T>(work: (connection: pg.Client) => Promise<T>): Promise<T> {
    const pool = this.orm.em.getKnex().client as ConnectionSource;
    return this.watchdog
      .during(async () => {
        const connection = await pool.acquireConnection();
        try {
          return await work(connection);
        } finally {
          void pool.releaseConnection(connection);
        }
      })
      .catch(rethrowOutage);
  }
}

interface ConnectionSource {
  acquireConnection(): Promise<pg.Client>;
  releaseConnection(connection: pg.Client): Promise<void>;
}
