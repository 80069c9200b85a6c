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
import type { Sql } from './sql.ts';
import { Watchdog } from './watchdog.ts';

/** The pool, or one transaction on it. */
export interface Store {
  /** Runs a prepared statement and returns plain rows. */
  rows<Row>(statement: Sql): Promise<Row[]>;
  /** Commits when `work` resolves, after flushing its entities. Inside a transaction, joins that one. */
  transaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T>;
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
      pool: { min: 0, max: POOL_SIZE, afterCreate: afterCreate as never },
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
    return this.watchdog
      .during(() => runPrepared<Row>(this.orm.em.getKnex(), statement))
      .catch(rethrowOutage);
  }

  transaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T> {
    return this.watchdog.during(() => this.runTransaction(work));
  }

  private async runTransaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T> {
    // Not `em.transactional`: its AsyncLocalStorage slows every promise in the process on Node 20.
    const em = this.orm.em.fork();
    await em.begin().catch(rethrowOutage);
    const transaction = em.getTransactionContext() as Knex;
    // A connection runs one statement at a time, and the driver no longer wants to queue them itself.
    let last: Promise<unknown> = Promise.resolve();
    let isOver = false;
    const store: Store = {
      rows<Row>(statement: Sql) {
        if (isOver) return Promise.reject(new Error('The transaction is over'));
        const rows = last.then(() => runPrepared<Row>(transaction, statement));
        last = rows.catch(noop);
        return rows;
      },
      transaction: async (inner) => {
        const result = await inner(store, em);
        await em.flush();
        return result;
      },
    };
    try {
      const result = await work(store, em);
      await em.commit();
      return result;
    } catch (error) {
      // A statement still waiting would otherwise run on a connection that is someone else's by then.
      isOver = true;
      await last;
      // A rollback fails only when the connection is gone, and the first error says more.
      await em.rollback().catch(() => undefined);
      rethrowOutage(error);
    }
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
}

export const rowTypes = new pg.TypeOverrides();
// A calendar day stays text: as a Date it would shift with the server's time zone.
rowTypes.setTypeParser(pg.types.builtins.DATE, String);
rowTypes.setTypeParser(pg.types.builtins.INT8, Number);

// Filters combine into many statements, and each prepared one takes memory on every connection.
const MAX_PREPARED = 300;
const preparedNames = new Map<string, string>();

function nameOf(text: string): string | undefined {
  if (!preparedNames.has(text) && preparedNames.size < MAX_PREPARED) {
    preparedNames.set(text, `taskflow_${preparedNames.size}`);
  }
  return preparedNames.get(text);
}

interface ConnectionSource {
  acquireConnection(): Promise<pg.Client>;
  releaseConnection(connection: pg.Client): Promise<void>;
}

/** Borrows the ORM's connection, so that plain statements and entities share one pool and one transaction. */
async function runPrepared<Row>(knex: Knex, statement: Sql): Promise<Row[]> {
  const source = knex.client as ConnectionSource;
  const { text, values } = statement.toQuery();
  const connection = await source.acquireConnection();
  try {
    const result = await connection.query({ name: nameOf(text), text, values, types: rowTypes });
    return result.rows as Row[];
  } finally {
    await source.releaseConnection(connection);
  }
}
