import type { Context } from '../context.ts';
import { type Sql, sql } from '../database/sql.ts';
import type { Job } from './job.ts';

/** Deletes, each hour, rows that reads already pass over. */
export const sweepJob = (name: string, statementOf: (ctx: Context) => Sql): Job => ({
  name,
  schedule: '41 * * * *',
  async run(ctx) {
    await ctx.db.rows(statementOf(ctx));
  },
});

/** A job that has used up its attempts stays for a month, for the operator to look at. */
export const sweepFailedJobs = sweepJob(
  'sweep-failed-jobs',
  ({ now }) => sql`
    select from graphile_worker.complete_jobs(array(
      select id from graphile_worker.jobs
      where attempts >= max_attempts and updated_at < ${now}::timestamptz - interval '30 days'))`,
);
