import { sql } from '#platform/database/sql';
import { demoCleanUps } from '#features/identity/demo';

/** Without a creator, a webhook posts nothing until an admin of its project has looked at it and taken it over. */
export const stopDemoWebhooks = demoCleanUps.add(({ db }, userId) =>
  db.rows(sql`update webhooks set creator_id = null where creator_id = ${userId}`),
);
