import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';
import { noop } from 'es-toolkit';
import type pg from 'pg';
import { codeOf } from '../errors.ts';
import type { Query, Sender } from './orm-driver.ts';
import { send } from './prepared.ts';
import type { Sql } from './sql.ts';

const ALREADY_ABORTED = '25P02';

/** The pool, or one transaction on it. */
export interface Store {
  /** Runs a prepared statement and returns plain rows. */
  rows<Row>(statement: Sql): Promise<Row[]>;
  /**
   * Commits when `work` resolves. Inside a transaction, joins that one. Either way `work` has an entity manager of its
   * own, which is flushed when it resolves.
   */
  transaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T>;
  /** Only in a transaction: sends a statement and does not wait for it. If it fails, the transaction fails. */
  write(statement: Sql): void;
  /** In a transaction: steps to run once it has committed. Their failure is not the transaction's. */
  readonly afterCommit?: (() => Promise<unknown>)[];
}

/** On a pipelined connection, statements that nobody waits for share a round trip with the next. */
export class Transaction implements Store, Sender {
  readonly afterCommit: (() => Promise<unknown>)[] = [];
  private isOver = false;
  /** Of a statement that nobody waited for. Those after it fail too, with less to say. */
  private failure: unknown;
  /** Statements that were sent behind a failed one throw its error, as any of them may be the first to be heard. */
  private abortedBy: unknown;

  constructor(
    private readonly orm: MikroORM,
    readonly connection: pg.Client,
  ) {}

  async run<T>(work: () => Promise<T>): Promise<T> {
    this.sendAhead({ text: 'begin' });
    try {
      const result = await work();
      // After a failed statement, PostgreSQL answers a commit with a rollback.
      if ((await this.end('commit')).command !== 'COMMIT') throw new Error('The transaction was rolled back');
      return result;
    } catch (error) {
      // A rollback fails only when the connection is gone, and the first error says more.
      if (!this.isOver) await this.end('rollback').catch(noop);
      throw this.failure ?? error;
    }
  }

  send(query: Query): Promise<pg.QueryResult> {
    // The connection is someone else's by then.
    if (this.isOver) return Promise.reject(new Error('The transaction is over'));
    return send(this.connection, query).catch((error: unknown) => {
      if (codeOf(error) !== ALREADY_ABORTED) this.abortedBy = error;
      throw this.abortedBy ?? error;
    });
  }

  async rows<Row>(statement: Sql): Promise<Row[]> {
    return (await this.send({ ...statement.toQuery(), isPrepared: statement.isPrepared })).rows as Row[];
  }

  write(statement: Sql): void {
    this.sendAhead({ ...statement.toQuery(), isPrepared: true });
  }

  async transaction<T>(work: (store: Store, em: EntityManager) => Promise<T>): Promise<T> {
    const em = this.orm.em.fork();
    em.setTransactionContext(this);
    const result = await work(this, em);
    // Even with nothing to write a flush has a cost, and a change has flushed and cleared its entities by now.
    if (hasEntities(em)) await em.flush();
    return result;
  }

  private sendAhead(query: Query): void {
    this.send(query).catch((error: unknown) => (this.failure ??= error));
  }

  private end(command: string): Promise<pg.QueryResult> {
    const ended = this.send({ text: command });
    this.isOver = true;
    return ended;
  }
}

function hasEntities(em: EntityManager): boolean {
  const work = em.getUnitOfWork();
  return work.getIdentityMap().keys().length + work.getPersistStack().size + work.getRemoveStack().size > 0;
}
