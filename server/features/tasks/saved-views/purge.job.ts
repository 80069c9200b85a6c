import { sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { keptSince } from '#features/tasks/trash';

export const purgeViews: Job = {
  name: 'purge-views',
  schedule: '47 3 * * *',
  async run(ctx) {
    await ctx.db.rows(sql`delete from saved_views where not shared and trashed_at <= ${keptSince(ctx)}`);
  },
};
