import { noop } from 'es-toolkit';
import type pg from 'pg';
import { rethrowOutage } from '#platform/database/outage';
import { rowTypes } from '#platform/database/prepared';
import type { Database, Queryable } from './contract.ts';

export function queryableOn(source: pg.Pool | pg.ClientBase): Queryable {
  return {
    async query<Row>(text: string, values?: unknown[]) {
      const result = await source.query({ text, values, types: rowTypes }).catch(rethrowOutage);
      // Several statements give several results.
      return [result].flat().at(-1)?.rows as Row[];
    },
  };
}

export function databaseOn(pool: pg.Pool): Database {
  return {
    ...queryableOn(pool),
    async transaction(work) {
      const client = await pool.connect().catch(rethrowOutage);
      const db = queryableOn(client);
      try {
        await db.query('begin');
        const result = await work(db);
        const { command } = await client.query('commit').catch(rethrowOutage);
        // PostgreSQL answers so, and not with an error, when `work` caught a statement's failure.
        if (command === 'ROLLBACK') throw new Error('the transaction was rolled back, as a statement failed');
        return result;
      } catch (error) {
        await db.query('rollback').catch(noop);
        throw error;
      } finally {
        client.release();
      }
    },
  };
}
