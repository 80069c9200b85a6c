import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import type { ProjectChange } from '#features/projects/projects';

// Triggers keep `task_counts` and `task_people`. Their rows are only ever written under the project's lock.

/** For a transaction that inserts tasks before it takes that lock. It would hold up the project, or deadlock with it. */
export async function pauseTallies({ db }: Context): Promise<void> {
  await db.rows(sql`select set_config('taskflow.tallies', 'paused', true)`);
}

/** Counts the tasks that were inserted meanwhile, by their numbers. */
export async function resumeTallies(
  { ctx, project }: ProjectChange,
  numberBefore: number,
  lastNumber: number,
): Promise<void> {
  await ctx.db.rows(sql`
    select tally_tasks(${project.id}, ${numberBefore}, ${lastNumber}), set_config('taskflow.tallies', '', true)`);
}
