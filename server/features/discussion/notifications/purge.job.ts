import { sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { wakeInboxes } from './notify.ts';

const RETENTION_DAYS = 90;

export const purgeNotifications: Job = {
  name: 'purge-notifications',
  schedule: '29 3 * * *',
  async run(ctx) {
    const keptSince = new Date(ctx.now.getTime() - RETENTION_DAYS * 86_400_000);
    const owners = await ctx.db.rows<{ userId: string }>(sql`
      with purged as (
        delete from notifications where created_at <= ${keptSince} and snoozed_until is null returning user_id, read_at)
      select distinct user_id as "userId" from purged where read_at is null`);
    await wakeInboxes(ctx, owners);
  },
};
