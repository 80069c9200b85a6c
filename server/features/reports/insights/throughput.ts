import { sum } from 'es-toolkit';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { isCancelled } from './cancelled.ts';
import type { ThroughputWeek } from './insights.types.ts';
import { type Period, WEEK } from './period.ts';

/** Holds for the rows of `tasks t` that are done now and not cancelled, archived or not, and last became so in the period. */
export const isCompletedIn = ({ start, end }: Period): Sql => sql`
  t.project_id = ${PARENT_ID} and t.status = 'done' and t.trashed_at is null and not ${isCancelled(sql`t.column_id`)}
  and t.completed_at >= ${start} and t.completed_at < ${end}`;

/** A count for each day of the period. For a project that the caller was already shown. */
export async function completionsByDay(ctx: Context, projectId: string, period: Period): Promise<number[]> {
  const rows = await loadChildren<{ index: number; count: number }>(
    ctx,
    projectId,
    sql`
      select ${period.indexOf(sql`t.completed_at`)} as index, count(*) as count
      from tasks t where ${isCompletedIn(period)} group by 1`,
  );
  const counts = period.days.map(() => 0);
  for (const { index, count } of rows) counts[index] = count;
  return counts;
}

export async function weeklyThroughput(
  ctx: Context,
  projectId: string,
  period: Period,
): Promise<ThroughputWeek[]> {
  const counts = await completionsByDay(ctx, projectId, period);
  return period.days.flatMap((weekStart, index) =>
    index % WEEK === 0 ? { weekStart, completed: sum(counts.slice(index, index + WEEK)) } : [],
  );
}
