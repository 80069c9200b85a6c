import { type EntityClass, type EntityManager, FlushMode, MikroORM } from '@mikro-orm/postgresql';
import type pg from 'pg';
import { AppError, unavailable } from '../errors.ts';
import type { Logger } from '../log.ts';
import { CONNECT_TIMEOUT_MS, type Connector } from './connections.ts';
import { firstContact } from './first-contact.ts';
import { JOBS_SCHEMA, type Layout } from './layout.ts';
import { PostgresNames } from './naming.ts';
import { ormDriver, type Query, type Sender } from './orm-driver.ts';
import { databaseDiskFull, isOutage, rethrowOutage } from './outage.ts';
import { Pool } from './pool.ts';
import { isFullOfStatements, send } from './prepared.ts';
import type { Server } from './requirements.ts';
import type { Sql } from './sql.ts';
import { type Store, Transaction } from './transaction.ts';
import { Watchdog } from './watchdog.ts';

const POOL_SIZE = 10;
const NAME = 'taskflow';

export interface ConnectOptions {
  /** For TaskFlow's own PostgreSQL. When its disk is full it may stop, and then cannot say why. */
  embedded?: { isDiskFull(): boolean };
}

export class Database implements Store, Sender {
  readonly orm: MikroORM;
  private readonly pool: Pool;
  private readonly watchdog: Watchdog;
  private timeLimit = '';

  private constructor(
    readonly server: Server,
    readonly layout: Layout,
    private readonly connector: Connector,
    entities: EntityClass<object>[],
    private readonly embedded: ConnectOptions['embedded'],
  ) {
    this.watchdog = new Watchdog(() => connector.open());
    const session = { name: NAME, pipeline: true, setUp: () => this.timeLimit };
    this.pool = new Pool(connector, POOL_SIZE, session, 2 * CONNECT_TIMEOUT_MS);
    this.pool.on('connect', (connection) => this.watchdog.watch(connection));
    this.orm = MikroORM.initSync({
      driver: ormDriver(this) as never,
      entities,
      dbName: server.database,
      namingStrategy: PostgresNames,
      ensureDatabase: false,
      forceUtcTimezone: true,
      // The ORM updates many rows with one `case` for each column, whose cost grows with the square of their number.
      batchSize: 100,
      // No query flushes by itself. One that did would turn a bulk change into a write for each task.
      flushMode: FlushMode.COMMIT,
      // Entities then need none of the accessors that notice edits for such a flush.
      propagationOnPrototype: false,
      discovery: {
        onMetadata: ({ properties }) =>
          Object.values(properties).forEach((each) => (each.trackChanges = false)),
      },
      schemaGenerator: { disableForeignKeys: false, ignoreSchema: [JOBS_SCHEMA] },
    });
  }

  static async connect(
    url: string,
    entities: EntityClass<object>[],
    log: Logger,
    { embedded }: ConnectOptions = {},
  ): Promise<Database> {
    const { connector, server, layout } = await firstContact(url, log, {
      isEmbedded: embedded !== undefined,
    });
    return new Database(server, layout, connector, entities, embedded);
  }

  /** From now on a statement that takes longer is cancelled. Call it once migrations are done, while nothing else runs. */
  async limitStatements(seconds: number): Promise<void> {
    this.timeLimit = `set statement_timeout = ${Math.ceil(seconds * 1000)}`;
    await Promise.all(
      Array.from(this.watchdog.connections, (connection) => connection.query(this.timeLimit)),
    );
  }

  /** How many of the pool's connections are in use, and how many callers wait for one. */
  get load(): { used: number; waiting: number } {
    const { totalCount, idleCount, waitingCount } = this.pool;
    return { used: totalCount - idleCount, waiting: waitingCount };
  }

  send(query: Query): Promise<pg.QueryResult> {
    return this.borrow((connection) => send(connection, query));
  }

  async rows<Row>(statement: Sql): Promise<Row[]> {
    return (await this.send({ ...statement.toQuery(), isPrepared: statement.isPrepared })).rows as Row[];
  }

  write(): never {
    throw new Error('Outside a transaction, nothing would learn that a statement failed');
  }

  async transaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T> {
    const { result, afterCommit } = await this.borrow(async (connection) => {
      const transaction = new Transaction(this.orm, connection);
      return {
        result: await transaction.run(() => transaction.transaction(work)),
        afterCommit: transaction.afterCommit,
      };
    });
    await Promise.allSettled(afterCommit.map((step) => step()));
    return result;
  }

  /** For an operator's command, which uses the connection itself, as for COPY, and reports its errors as they are. */
  async driverTransaction<T>(work: (client: pg.Client, transaction: Transaction) => Promise<T>): Promise<T> {
    const connection = await this.connector.open({ name: NAME });
    const transaction = new Transaction(this.orm, connection);
    return transaction.run(() => work(connection, transaction)).finally(() => connection.end());
  }

  /** A connection outside the pool, for a lock or a LISTEN that outlasts a transaction. The caller ends it. */
  openConnection(): Promise<pg.Client> {
    return this.connector.open();
  }

  /** A pool for the job queue, so that it never competes with requests. The caller ends them. */
  openPool(max: number): pg.Pool {
    return new Pool(this.connector, max);
  }

  close(): Promise<void> {
    this.watchdog.stop();
    return this.pool.end();
  }

  private borrow<T>(work: (connection: pg.Client) => Promise<T>): Promise<T> {
    return this.watchdog
      .during(async () => {
        const connection = await this.pool.connect().catch((error: unknown) => {
          throw unavailable(error);
        });
        try {
          return await work(connection);
        } finally {
          connection.release(isFullOfStatements(connection));
        }
      })
      .catch((error: unknown) => {
        const cause = error instanceof AppError ? error.cause : error;
        if (isOutage(cause) && this.embedded?.isDiskFull()) throw databaseDiskFull(cause);
        return rethrowOutage(error);
      });
  }
}
