import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';
import { noop } from 'es-toolkit';
import type pg from 'pg';
import type { Store } from './database.ts';
import { flushWithoutAsyncStorage } from './entities.ts';
import { runPrepared } from './prepared.ts';

/** Not `em.transactional`, which builds a whole new query builder, and an async context, for each transaction. */
export async function runTransaction<T>(
  orm: MikroORM,
  connection: pg.Client,
  afterCommit: Store['afterCommit'],
  work: (store: Store, em: EntityManager) => Promise<T>,
): Promise<T> {
  // A connection runs one statement at a time, and the driver no longer wants to queue them itself.
  let last: Promise<unknown> = Promise.resolve();
  let isOver = false;
  function inTurn<Result>(send: () => Promise<Result>): Promise<Result> {
    if (isOver) return Promise.reject(new Error('The transaction is over'));
    const result = last.then(send);
    last = result.catch(noop);
    return result;
  }

  const em = orm.em.fork();
  flushWithoutAsyncStorage(em);
  const pooled = orm.em.getKnex().client as {
    query(connection: pg.Client, statement: object): Promise<unknown>;
  };
  // What knex takes for a transaction: a client that always hands out the same connection.
  const client = Object.assign(Object.create(pooled) as object, {
    transacting: true,
    acquireConnection: () => Promise.resolve(connection),
    releaseConnection: () => Promise.resolve(),
    query: (_: pg.Client, statement: object) => inTurn(() => pooled.query(connection, statement)),
  });
  em.setTransactionContext({ client });

  const store: Store = {
    rows: (statement) => inTurn(() => runPrepared(connection, statement)),
    async transaction(inner) {
      const result = await inner(store, em);
      if (
        em.getUnitOfWork().getIdentityMap().keys().length > 0 ||
        em.getUnitOfWork().getPersistStack().size > 0
      )
        await em.flush();
      return result;
    },
    afterCommit,
  };

  // A statement still waiting would otherwise run on a connection that is someone else's by then.
  function end(command: string): Promise<pg.QueryResult> {
    isOver = true;
    return last.then(() => connection.query(command));
  }

  let result: T;
  try {
    await connection.query('begin');
    result = await store.transaction(work);
  } catch (error) {
    // A rollback fails only when the connection is gone, and the first error says more.
    await end('rollback').catch(noop);
    throw error;
  }
  // After a failed statement whose error was caught, PostgreSQL answers a commit with a rollback.
  if ((await end('commit')).command !== 'COMMIT') throw new Error('The transaction was rolled back');

  return result;
}
