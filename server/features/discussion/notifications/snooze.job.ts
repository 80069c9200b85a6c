import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { enqueue, type Job } from '#platform/jobs/job';
import { wakeInboxes } from './notify.ts';

/** Brings back all whose time has come, unread and at the top. Each snooze queues a run; the schedule is a safety net. */
export const endSnoozes: Job<object> = {
  name: 'end-snoozes',
  schedule: '1 * * * *',
  run: (outer) =>
    outer.transaction(async (ctx) => {
      const owners = await ctx.db.rows<{ userId: string }>(sql`
        with ended as (
          update notifications set created_at = snoozed_until, snoozed_until = null, read_at = null
          where snoozed_until <= ${ctx.now} returning user_id)
        select distinct user_id as "userId" from ended`);
      await wakeInboxes(ctx, owners);
    }),
};

export function endSnoozeAt(ctx: Context, instant: Date): Promise<void> {
  const delaySeconds = Math.ceil((instant.getTime() - ctx.now.getTime()) / 1000);
  return enqueue(ctx, endSnoozes, [{}], { delaySeconds });
}
