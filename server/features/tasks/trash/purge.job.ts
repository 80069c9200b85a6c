import { NO_TIME_LIMIT, sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { purgeTasks } from '#features/tasks/tasks';
import { keptSince } from './retention.ts';

export const purgeTrash: Job = {
  name: 'purge-trash',
  schedule: '17 * * * *',
  run: (outer) =>
    outer.transaction(async (ctx) => {
      await ctx.db.rows(NO_TIME_LIMIT);
      await purgeTasks(ctx, keptSince(ctx));
      await ctx.db.rows(sql`delete from projects where trashed_at <= ${keptSince(ctx)}`);
    }),
};
