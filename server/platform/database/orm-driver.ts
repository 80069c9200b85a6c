// MikroORM writes the SQL, and this driver sends it: on our connections, prepared, and with PostgreSQL's own errors.
// That way entities and plain statements share one pool, one transaction and one kind of failure.
import {
  AbstractSqlDriver,
  type Configuration,
  type DriverException,
  type EntityDictionary,
  type FilterQuery,
  type NativeInsertUpdateOptions,
  PostgreSqlConnection,
  PostgreSqlPlatform,
  type QueryResult,
  type UpsertOptions,
} from '@mikro-orm/postgresql';
import type pg from 'pg';

/** Statements with more values are lists of a length that will hardly come again. */
const MAX_PREPARED_VALUES = 50;

export interface Query {
  text: string;
  values?: unknown[];
  isPrepared?: boolean;
}

/** A transaction, or the pool. */
export interface Sender {
  send(query: Query): Promise<pg.QueryResult>;
}

type Method = 'all' | 'get' | 'run';

/** `pool` runs what the ORM asks outside a transaction. The ORM never opens one itself. */
export function ormDriver(pool: Sender): new (config: Configuration) => AbstractSqlDriver {
  class Connection extends PostgreSqlConnection {
    /** With no address, knex only builds statements. */
    protected override getKnexOptions(type: string): object {
      return { client: type };
    }

    override checkConnection(): Promise<{ ok: true }> {
      return Promise.resolve({ ok: true });
    }

    override transactional<T>(
      work: (sender: never) => Promise<T>,
      { ctx }: { ctx?: unknown } = {},
    ): Promise<T> {
      if (!ctx) throw new Error('Open a transaction with `ctx.transaction`');
      return work(ctx as never);
    }

    override async execute<T>(
      sql: string,
      values: unknown[] = [],
      method: Method = 'all',
      sender = pool,
    ): Promise<T> {
      const query = values.every(isScalar)
        ? withParameters(sql, values)
        : { text: this.platform.formatQuery(sql, values) };
      return this.transformRawResult<T>(await sender.send(query), method);
    }
  }

  return class extends AbstractSqlDriver {
    constructor(config: Configuration) {
      super(config, new PostgreSqlPlatform(), Connection, ['knex', 'pg']);
    }

    /** The ORM's statement for a list of rows needs no query builder, which would cost an edit a tenth of its time. */
    override nativeUpdate<T extends object>(
      entityName: string,
      where: FilterQuery<T>,
      data: EntityDictionary<T>,
      options: NativeInsertUpdateOptions<T> & UpsertOptions<T> = {},
    ): Promise<QueryResult<T>> {
      const isById = Object.keys(where).join() === 'id' && typeof (where as { id: unknown }).id === 'string';
      return isById && !options.upsert
        ? this.nativeUpdateMany(entityName, [where], [data], options)
        : super.nativeUpdate(entityName, where, data, options);
    }

    override convertException(error: Error): DriverException {
      return error;
    }
  };
}

const isScalar = (value: unknown): boolean =>
  value === null || value instanceof Date || ['string', 'number', 'boolean'].includes(typeof value);

/** In a statement that has values, the ORM marks each with `?`, and a real question mark with `\?`. */
function withParameters(sql: string, values: unknown[]): Query {
  if (values.length === 0) return { text: sql };
  let count = 0;
  const text = sql.replace(/\\?\?/g, (mark) => (mark === '?' ? `$${++count}` : '?'));
  // A prepared `select *` would fail once another process had added a column.
  return { text, values, isPrepared: values.length <= MAX_PREPARED_VALUES && !text.includes('*') };
}
