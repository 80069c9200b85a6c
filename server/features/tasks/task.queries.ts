import type { Context } from '../../platform/context.ts';
import { columnsOf } from '../../platform/database/columns.ts';
import { allOf, type Sql, sql } from '../../platform/database/sql.ts';
import { defineLoader } from '../../platform/loaders.ts';
import type { Listing } from '../../platform/paging/connection.ts';
import { matchesSearch } from '../../platform/text/search.ts';
import { visibleTo } from '../projects/index.ts';
import { Task } from './task.entity.ts';
import type { Filter } from './task.inputs.ts';
import { orderOf, type Sorting } from './task.orders.ts';

const taskColumns = columnsOf(Task, 't');

/** Holds for the rows of `tasks t` that lists and counts include. */
export const isListed = sql`t.trashed_at is null`;

/** Checks no rights, and finds tasks in the trash too. */
export const loadTask = defineLoader<Task>(
  (ids) => sql`select ${taskColumns} from tasks t where t.id = any(${ids})`,
);

export const inVisibleProject = (ctx: Context): Sql =>
  sql`t.project_id in (select p.id from projects p where ${visibleTo(ctx.actor.id)})`;

/** `scope` is the condition that keeps the list to what the caller may see. */
export const taskListing = (scope: Sql, filter: Filter, sorting: Sorting): Listing => ({
  select: taskColumns,
  from: sql`tasks t`,
  where: allOf(scope, isListed, matches(filter)),
  order: orderOf(sorting),
});

function matches(filter: Filter): Sql {
  const { projectId, search, statuses, priorities, assigneeId, unassigned, dueFrom, dueTo } = filter;
  return allOf(
    projectId && sql`t.project_id = ${projectId}`,
    search && matchesSearch(sql`t.search_text`, search),
    statuses && sql`t.status = any(${statuses})`,
    priorities && sql`t.priority = any(${priorities})`,
    assigneeId && sql`t.assignee_id = ${assigneeId}`,
    unassigned != null && (unassigned ? sql`t.assignee_id is null` : sql`t.assignee_id is not null`),
    dueFrom && sql`t.due_date >= ${dueFrom}`,
    dueTo && sql`t.due_date <= ${dueTo}`,
  );
}
