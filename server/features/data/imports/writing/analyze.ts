import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';

/** After this many tasks, the planner's picture of the tables is too old to wait for autovacuum. */
const ANALYZE_FROM_TASKS = 5000;

/** It waits until the tasks are stored, and never fails. */
export async function analyzeAfterAdding(ctx: Context, taskCount: number): Promise<void> {
  if (taskCount < ANALYZE_FROM_TASKS) return;
  const analyze = (): Promise<unknown> =>
    ctx.runtime.db
      .rows(sql`analyze (skip_locked) tasks, comments, dependencies`)
      .catch((err: unknown) => ctx.log.warn({ err }, 'the tables were not analyzed after tasks were added'));
  if (ctx.db.afterCommit) ctx.db.afterCommit.push(analyze);
  else await analyze();
}
