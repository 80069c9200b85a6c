import { sumBy } from 'es-toolkit';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { parse } from '#platform/validation';
import { isListed } from '#features/tasks/tasks';
import type { AgeingTask, CycleTime, CycleTimeCount } from './insights.types.ts';
import type { Period } from './period.ts';
import { isCompletedIn } from './throughput.ts';

export const MAX_AGEING = 200;

/**
 * Joins `start.at` to `tasks t`: when the log first saw it go in progress. It is null for a task that never did, or
 * that was imported or transferred so. A task that was never changed is not looked up, as its creation is all that there is.
 */
const withStart = sql`left join lateral (
  select case when e.after ->> 'status' = 'in_progress' then e.created_at end as at from events e
  where t.version > 1 and e.subject_id = t.id and e.project_id = t.project_id
    and 'in_progress' in (e.before ->> 'status', e.after ->> 'status')
  order by e.number limit 1) start on true`;
const startedAt = sql`coalesce(start.at, t.created_at)`;

/** Rounded up, so that "within 3 days" is true of a 3. */
const daysUntil = (end: Sql): Sql =>
  sql`greatest(1, ceil(date_part('epoch', ${end} - ${startedAt}) / 86400))::int`;

/** A task that was made as done took no time that anyone knows, and is left out. */
export async function cycleTime(ctx: Context, projectId: string, period: Period): Promise<CycleTime> {
  const distribution = await loadChildren<CycleTimeCount & { fromCreation: number }>(
    ctx,
    projectId,
    sql`
      select ${daysUntil(sql`t.completed_at`)} as days, count(*) as count, count(*) - count(start.at) as "fromCreation"
      from tasks t ${withStart}
      where ${isCompletedIn(period)} and t.completed_at > t.created_at group by 1 order by 1`,
  );
  const count = sumBy(distribution, (row) => row.count);
  const percentile = (percent: number): number | null => {
    let reached = 0;
    return distribution.find((row) => (reached += row.count) * 100 >= percent * count)?.days ?? null;
  };
  return {
    count,
    fromCreation: sumBy(distribution, (row) => row.fromCreation),
    p50: percentile(50),
    p85: percentile(85),
    p95: percentile(95),
    distribution,
  };
}

const FIRST_RULE = `must be between 1 and ${MAX_AGEING}`;
const ageingInput = z.object({ first: z.int(FIRST_RULE).min(1, FIRST_RULE).max(MAX_AGEING, FIRST_RULE) });

export function ageing(
  ctx: Context,
  projectId: string,
  input: z.input<typeof ageingInput>,
): Promise<AgeingTask[]> {
  return loadChildren(
    ctx,
    projectId,
    sql`
      select t.id as "taskId", ${startedAt} as "startedAt", ${daysUntil(sql`${ctx.now}::timestamptz`)} as days
      from tasks t ${withStart}
      where t.project_id = ${PARENT_ID} and t.status = 'in_progress' and ${isListed}
      order by 2, t.number limit ${parse(ageingInput, input).first}`,
  );
}
