import { sql } from '#platform/database/sql';
import type { Feature } from '#platform/feature';
import { sweepJob } from '#platform/jobs/sweep';
import { RateLimit } from './rate-limit.entity.ts';

export const rateLimits: Feature = {
  entities: [RateLimit],
  jobs: [sweepJob('sweep-rate-limits', ({ now }) => sql`delete from rate_limits where ends_at <= ${now}`)],
};

export { countAttempt, countIfFailing, networkOf } from './rate-limit.service.ts';
