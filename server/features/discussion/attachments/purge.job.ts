import { sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { keptSince } from '#features/tasks/trash';

export const purgeAttachments: Job = {
  name: 'purge-attachments',
  schedule: '23 * * * *',
  async run(ctx) {
    // The events stay, so that their numbers have no gaps, but a file's name must not outlive it there.
    await ctx.db.rows(sql`
      with purged as (delete from attachments where trashed_at <= ${keptSince(ctx)} returning id, task_id)
      update events e set before = null, after = '{}' from purged
      where e.subject_id = purged.id and e.task_id = purged.task_id and e.type like 'attachment.%'`);
    // What a process was receiving when it died.
    await ctx.db.rows(sql`
      delete from attachment_files
      where attachment_id is null and started_at < ${ctx.now}::timestamptz - interval '1 day'`);
  },
};
