import { sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { keptSince } from '#features/tasks/trash';

export const purgeComments: Job = {
  name: 'purge-comments',
  schedule: '23 3 * * *',
  async run(ctx) {
    // A comment's events stay, so that their numbers have no gaps, but its text must not outlive it there.
    await ctx.db.rows(sql`
      with purged as (delete from comments where trashed_at <= ${keptSince(ctx)} returning id, task_id)
      update events e set before = null, after = '{}' from purged
      where e.subject_id = purged.id and e.task_id = purged.task_id and e.type like 'comment.%'`);
  },
};
