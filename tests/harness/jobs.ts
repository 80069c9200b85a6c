import { expect } from 'vitest';
import { query } from './postgres.ts';

/** Queues a scheduled job now, and waits until it has succeeded. */
export async function runJob({ databaseUrl }: { databaseUrl: string }, name: string): Promise<void> {
  const [{ id }] = await query(databaseUrl, 'select id from graphile_worker.add_job($1)', [name]);
  await expect
    .poll(() => query(databaseUrl, 'select last_error from graphile_worker.jobs where id = $1', [id]))
    .toEqual([]);
}
