import { sql } from '../database/sql.ts';
import type { Job } from '../jobs/job.ts';

const BATCH_SIZE = 1000;

/** In batches, as every write adds a row, and one statement for all could outlast its time limit. */
export const sweepIdempotencyKeys: Job = {
  name: 'sweep-idempotency-keys',
  schedule: '41 * * * *',
  async run({ db, now }) {
    let swept;
    do {
      swept = await db.rows(sql`
        delete from idempotency_keys where expires_at <= ${now} and id = any(array(
          select id from idempotency_keys where expires_at <= ${now} limit ${BATCH_SIZE}))
        returning 1`);
    } while (swept.length > 0);
  },
};
