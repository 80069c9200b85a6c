import { EventEmitter } from 'node:events';
import { noop } from 'es-toolkit';
import type { WorkerEvents } from 'graphile-worker';
import type pg from 'pg';

// graphile-worker leaves the jobs of a process that died locked for four hours. Here each runner holds an
// advisory lock, which PostgreSQL lets go of with its connection, so a job whose lock is free has no runner.

const SWEEP_MS = 5000;

const FREE_ORPHANS = `
  select graphile_worker.force_unlock_workers(array(
    select locked_by from (
      select locked_by from graphile_worker.jobs where locked_at < now() - interval '3 seconds' group by 1 offset 0
    ) as runners where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))))`;

/** Frees the jobs of dead processes until `until` aborts. The runner must be given the events that this returns. */
export function rescueOrphans(pool: pg.Pool, until: AbortSignal): WorkerEvents {
  const events = new EventEmitter() as WorkerEvents;
  events.on('pool:listen:success', ({ workerPool, client }) => {
    // After the runner's LISTEN, as the driver warns of a statement sent while another is under way.
    client.once('drain', () => {
      client.query('select pg_advisory_lock(hashtextextended($1, 0))', [workerPool.id]).catch(noop);
    });
  });
  // A sweep that fails in an outage is made up for by the next.
  const timer = setInterval(() => void pool.query(FREE_ORPHANS).catch(noop), SWEEP_MS).unref();
  until.addEventListener('abort', () => clearInterval(timer));
  return events;
}
