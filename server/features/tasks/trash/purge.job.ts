import { NO_TIME_LIMIT, sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { keptSince } from './retention.ts';

export const purgeTrash: Job = {
  name: 'purge-trash',
  schedule: '17 * * * *',
  run: (outer) =>
    outer.transaction(async (ctx) => {
      await ctx.db.rows(NO_TIME_LIMIT);
      // A task's events stay, so that their numbers have no gaps, but its text must not outlive it there.
      await ctx.db.rows(sql`
      with purged as (delete from tasks where trashed_at <= ${keptSince(ctx)} returning id, project_id)
      update events e set before = null, after = '{}' from purged
      where e.task_id = purged.id and e.project_id = purged.project_id`);
      await ctx.db.rows(sql`delete from projects where trashed_at <= ${keptSince(ctx)}`);
    }),
};
