import { type Knex, type Options, PostgreSqlKnexDialect } from '@mikro-orm/postgresql';
import type pg from 'pg';
import { unavailable } from '../errors.ts';
import { CONNECT_TIMEOUT_MS } from './connections.ts';
import { withIdleTimeout } from './timeout.ts';

const POOL_SIZE = 10;

// The pool's own timers would fire in a busy process, and cannot be switched off.
const NEVER_MS = 24 * 60 * 60 * 1000;

/** Has the ORM's pool take its connections from `open`. One is handed out only while `isOpen`. */
export function poolOptions(
  open: (config: pg.ClientConfig) => Promise<pg.Client>,
  isOpen: (connection: pg.Client) => boolean,
  debug: (message: unknown) => void,
): Pick<Options, 'driverOptions'> {
  class Dialect extends PostgreSqlKnexDialect {
    declare connectionSettings: pg.ClientConfig;

    acquireRawConnection(): Promise<pg.Client> {
      return open({ application_name: 'taskflow', types: this.connectionSettings.types });
    }
  }
  return {
    driverOptions: {
      client: Dialect,
      pool: { min: 0, max: POOL_SIZE, validate: isOpen, createTimeoutMillis: NEVER_MS },
      acquireConnectionTimeout: NEVER_MS,
      log: { warn: debug, error: debug, deprecate: debug, debug },
    },
  };
}

/** Waits for a free connection, or for a new one. */
export function acquire({ pool }: Knex.Client): Promise<pg.Client> {
  if (!pool) return Promise.reject(unavailable(new Error('The pool is closed')));
  const pending = pool.acquire();
  return withIdleTimeout(pending.promise as Promise<pg.Client>, 2 * CONNECT_TIMEOUT_MS).catch(
    (error: unknown) => {
      pending.abort();
      throw unavailable(error);
    },
  );
}
