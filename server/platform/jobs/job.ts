import type { Context } from '../context.ts';
import { sql } from '../database/sql.ts';

/** Work that must survive a crash. It runs at least once, in any process, and again later if it throws. */
export interface Job<Payload = never> {
  name: string;
  /** A crontab expression, in UTC, for a job that needs no payload. */
  schedule?: string;
  /** The waits between them grow from 3 seconds to 6 hours. 16 by default, which spans about two days. */
  maxAttempts?: number;
  /** While a process runs a job of a group, it takes no more from that group, so a slow backlog leaves workers free. */
  groupOf?(payload: Payload): string;
  /** Nobody is signed in to `ctx`. */
  run(ctx: Context, payload: Payload, attempt: { number: number; isLast: boolean }): Promise<void>;
}

export const DEFAULT_ATTEMPTS = 16;

/** Queues a run for each payload, in one statement. Inside a transaction, they run only if it commits. */
export async function enqueue<Payload extends object>(
  ctx: Context,
  job: Job<Payload>,
  payloads: Payload[],
  { delaySeconds = 0 } = {},
): Promise<void> {
  if (payloads.length === 0) return;
  const runs = payloads.map((payload) => ({ payload, flags: job.groupOf && [job.groupOf(payload)] }));
  await ctx.db.rows(sql`
    select from graphile_worker.add_jobs(array(
      select (${job.name}::text, payload, null, now() + make_interval(secs => ${delaySeconds}), ${job.maxAttempts ?? DEFAULT_ATTEMPTS}::int, null, null, flags)::graphile_worker.job_spec
      from json_to_recordset(${JSON.stringify(runs)}) as run (payload json, flags text[])))`);
}
