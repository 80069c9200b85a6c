// Writes of any number of tasks that leave no event for each.
import { pick } from 'es-toolkit';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database/insert-rows';
import { sql } from '#platform/database/sql';
import { searchTextOf } from '#platform/text/search';
import type { Column } from '#features/projects/columns';
import type { ProjectChange } from '#features/projects/projects';
import type { OptionalValues } from '../fields/parts.ts';
import type { Task } from '../task.entity.ts';
import { completionOf, newTaskIn } from './invariants.ts';

/** A task that is brought in with a history of its own. Instants are ISO text. */
export interface TaskToInsert
  extends
    OptionalValues,
    Pick<
      Task,
      'id' | 'number' | 'title' | 'position' | 'creatorId' | 'seriesStart' | 'nextTaskId' | 'hasHadBlockers'
    > {
  column: Column;
  createdAt: string;
  updatedAt: string;
  completedAt?: string;
}

/** Takes them a batch at a time. A parent must come before its subtasks. */
export function insertTasks({ db }: Context, tasks: Iterable<TaskToInsert>): Promise<void> {
  function* rows(): Generator<Record<keyof Task, unknown>> {
    for (const task of tasks) {
      yield {
        ...newTaskIn(task.column, task.position, task),
        ...pick(task, ['id', 'number', 'title', 'creatorId', 'createdAt', 'updatedAt']),
        completedAt: completionOf(task.column, task.completedAt ?? null),
        seriesStart: task.seriesStart ?? null,
        nextTaskId: task.nextTaskId ?? null,
        hasHadBlockers: task.hasHadBlockers ?? false,
        madeElsewhere: false,
        version: 1,
        searchText: searchTextOf(task.title, task.description),
      };
    }
  }
  return insertRows(db, 'tasks', rows());
}

/**
 * Deletes for good. Call it before purging projects, whose tasks go with them. A task's events stay, so that their numbers
 * have no gaps, but its text must not outlive it in any project. One that it left goes on telling who took it away.
 */
export async function purgeTasks({ db }: Context, trashedBy: Date): Promise<void> {
  await db.rows(sql`
    with purged as (delete from tasks where trashed_at <= ${trashedBy} returning id, project_id)
    update events e set before = null, after = '{}' from purged
    where e.task_id = purged.id and (e.project_id = purged.project_id or e.type <> 'task.transferred_out')`);
  await db.rows(sql`
    update events e set before = null, after = '{}' from projects p join tasks t on t.project_id = p.id
    where p.trashed_at <= ${trashedBy} and e.task_id = t.id and e.project_id <> p.id and e.type <> 'task.transferred_out'`);
}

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
