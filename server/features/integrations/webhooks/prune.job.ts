import { sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';

const KEPT_MS = 14 * 86_400_000;
const KEPT_PER_WEBHOOK = 500;

export const pruneDeliveries: Job = {
  name: 'prune-webhook-deliveries',
  schedule: '*/10 * * * *',
  async run({ db, now }) {
    // However many are pending, only age removes them: they are still to be sent.
    await db.rows(sql`
      delete from webhook_deliveries where created_at < ${new Date(now.getTime() - KEPT_MS)} or id in (
        select id from (
          select id, row_number() over (partition by webhook_id order by id desc) as place
          from webhook_deliveries where status <> 'pending'
        ) as finished where place > ${KEPT_PER_WEBHOOK})`);
  },
};
