import type { EntityManager } from '@mikro-orm/postgresql';
import { noop } from 'es-toolkit';
import { rethrowOutage } from './outage.ts';
import { type Sql, sql } from './sql.ts';
import type { Store } from './transaction.ts';

type Work<T> = (store: Store, em: EntityManager) => Promise<T>;

interface Open {
  store: Store;
  /** Resolves once the transaction has ended, and its `afterCommit` steps have run. */
  end(commit: boolean): Promise<void>;
}

class RolledBack extends Error {}

/**
 * Makes all of a request's transactions one, which its owner must end. Until the first has done its work this is the
 * pool, so a request holds no connection while it queues, hashes a password or receives a file. From then on, all
 * joins that transaction.
 */
export class HeldTransaction implements Store {
  private open: Open | undefined;
  private isBusy = false;
  private isOver = false;

  constructor(private readonly pool: Store) {}

  get afterCommit(): Store['afterCommit'] {
    return this.open?.store.afterCommit;
  }

  rows<Row>(statement: Sql): Promise<Row[]> {
    return this.open ? this.open.store.rows<Row>(statement).catch(rethrowOutage) : this.pool.rows(statement);
  }

  write(statement: Sql): void {
    (this.open?.store ?? this.pool).write(statement);
  }

  /** If `work` throws, what it wrote is gone at once, and what came before it stays. */
  async transaction<T>(work: Work<T>): Promise<T> {
    if (this.isBusy || this.isOver) throw new Error('A held transaction takes one piece of work at a time');
    this.isBusy = true;
    try {
      return await (this.open ? inSavepoint(this.open.store, work) : this.begin(work));
    } finally {
      this.isBusy = false;
    }
  }

  /** What `last` sends with `write` shares the commit's round trip. */
  async commit(last: (store: Store) => Promise<void>): Promise<void> {
    if (this.open) await last(this.open.store).catch(rethrowOutage);
    else await this.transaction(last);
    await this.end(true);
  }

  /** Does nothing after a commit. Throws the failure of a statement that nobody waited for. */
  async rollback(): Promise<void> {
    await this.end(false).catch((error: unknown) => {
      if (!(error instanceof RolledBack)) throw error;
    });
  }

  private async end(commit: boolean): Promise<void> {
    const { open } = this;
    [this.open, this.isOver] = [undefined, true];
    await open?.end(commit);
  }

  private begin<T>(work: Work<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const ended = this.pool.transaction(async (store) => {
        const result = await store.transaction(work);
        if (this.isOver) throw new RolledBack();
        const commit = await new Promise<boolean>((decide) => {
          this.open = { store, end: (decision) => (decide(decision), ended) };
          resolve(result);
        });
        if (!commit) throw new RolledBack();
      });
      ended.catch(reject);
    });
  }
}

async function inSavepoint<T>(store: Store, work: Work<T>): Promise<T> {
  const stepsBefore = store.afterCommit?.length ?? 0;
  store.write(sql`savepoint work`);
  try {
    return await store.transaction(work);
  } catch (error) {
    store.afterCommit?.splice(stepsBefore);
    // If this fails, so does the commit.
    await store.rows(sql`rollback to savepoint work`).catch(noop);
    return rethrowOutage(error);
  } finally {
    store.write(sql`release savepoint work`);
  }
}
