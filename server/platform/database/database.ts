import { type EntityClass, type EntityManager, type Knex, MikroORM } from '@mikro-orm/postgresql';
import type pg from 'pg';
import { AppError } from '../errors.ts';
import type { Logger } from '../log.ts';
import { BackgroundPool } from './background-pool.ts';
import type { Connector } from './connections.ts';
import { firstContact } from './first-contact.ts';
import { JOBS_SCHEMA, type Layout } from './layout.ts';
import { PostgresNames } from './naming.ts';
import { databaseDiskFull, isOutage, rethrowOutage } from './outage.ts';
import { runPrepared } from './prepared.ts';
import { acquire, poolOptions } from './request-pool.ts';
import type { Server } from './requirements.ts';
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

export interface ConnectOptions {
  /** For TaskFlow's own PostgreSQL. When its disk is full it may stop, and then cannot say why. */
  embedded?: { isDiskFull(): boolean };
}

export class Database implements Store {
  private constructor(
    readonly orm: MikroORM,
    readonly server: Server,
    readonly layout: Layout,
    private readonly connector: Connector,
    private readonly watchdog: Watchdog,
    private readonly limit: { statement?: string },
    private readonly embedded: ConnectOptions['embedded'],
  ) {}

  static async connect(
    url: string,
    entities: EntityClass<object>[],
    log: Logger,
    { embedded }: ConnectOptions = {},
  ): Promise<Database> {
    const { connector, server, layout } = await firstContact(url, log, {
      isEmbedded: embedded !== undefined,
    });
    const debug = (message: unknown): void => log.debug(String(message));
    const watchdog = new Watchdog(() => connector.open());
    const limit: { statement?: string } = {};
    async function open(config: pg.ClientConfig): Promise<pg.Client> {
      const connection = await connector.open(config, limit.statement);
      watchdog.watch(connection);
      return connection;
    }
    const orm = await MikroORM.init({
      entities,
      dbName: server.database,
      namingStrategy: PostgresNames,
      ensureDatabase: false,
      forceUtcTimezone: true,
      logger: debug,
      schemaGenerator: { disableForeignKeys: false, ignoreSchema: [JOBS_SCHEMA] },
      ...poolOptions(open, (connection) => watchdog.connections.has(connection), debug),
    });
    return new Database(orm, server, layout, connector, watchdog, limit, embedded);
  }

  /** From now on a statement that takes longer is cancelled. Call it once migrations are done, while nothing else runs. */
  async limitStatements(seconds: number): Promise<void> {
    const statement = `set statement_timeout = ${Math.ceil(seconds * 1000)}`;
    this.limit.statement = statement;
    await Promise.all(Array.from(this.watchdog.connections, (connection) => connection.query(statement)));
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
    return this.connector.open();
  }

  /** Connections for the job queue, which so never competes with requests. The caller ends them. */
  openPool(max: number): pg.Pool {
    return new BackgroundPool(this.connector, max);
  }

  close(): Promise<void> {
    this.watchdog.stop();
    return this.orm.close();
  }

  /** Takes a connection from the ORM's pool, so that plain statements and entities share one. */
  private borrow<T>(work: (connection: pg.Client) => Promise<T>): Promise<T> {
    const pool = this.orm.em.getKnex().client as Knex.Client;
    return this.watchdog
      .during(async () => {
        const connection = await acquire(pool);
        try {
          return await work(connection);
        } finally {
          void pool.releaseConnection(connection);
        }
      })
      .catch((error: unknown) => {
        const cause = error instanceof AppError ? error.cause : error;
        if (isOutage(cause) && this.embedded?.isDiskFull()) throw databaseDiskFull(cause);
        return rethrowOutage(error);
      });
  }
}

interface ConnectionSource {
  acquireConnection(): Promise<pg.Client>;
}
