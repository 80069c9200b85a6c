import { todayOf } from '#platform/calendar';
import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import type { Listing } from '#platform/paging/connection';
import { visibleTo } from '#features/projects/projects';
import { Task } from '../task.entity.ts';
import type { Filter } from '../task.inputs.ts';
import { orderOf, type Sorting } from './orders.ts';
import { matchesTaskSearch } from './search.ts';

export const taskColumns = columnsOf(Task, 't');

/** About what a row of `tasks t` adds to a reply. */
export const taskBytes = sql`(octet_length(t.title) + coalesce(octet_length(t.description), 0) + 100 * cardinality(t.label_ids))`;

/** Holds for the rows of `tasks t` that lists and counts include. */
export const isListed = sql`t.trashed_at is null and not t.archived`;

/** Checks no rights, and finds tasks in the trash too. */
export const loadTask = defineLoader<Task>(
  (ids) => sql`select ${taskColumns} from tasks t where t.id = any(${ids})`,
);

/** Where a task belongs and its size in bytes. Far lighter than the task, as it has no description. */
export type TaskOutline = Pick<Task, 'id' | 'projectId' | 'parentId' | 'trashedAt'> & { size: number };

export const outlineColumns = sql`${columnsOf(Task, 't', new Set(['id', 'projectId', 'parentId', 'trashedAt']))}, ${taskBytes} as size`;

export const loadOutline = defineLoader<TaskOutline>(
  (ids) => sql`select ${outlineColumns} from tasks t where t.id = any(${ids})`,
);

export const inVisibleProject = (ctx: Context): Sql =>
  sql`t.project_id = any(array(select p.id from projects p where ${visibleTo(ctx.actor.id)}))`;

/** `scope` is the condition that keeps the list to what the caller may see. */
export function taskListing(ctx: Context, scope: Sql, filter: Filter, sorting: Sorting): Listing {
  const listed = allOf(scope, sql`t.trashed_at is null`, matches(ctx, filter));
  const search = filter.search?.trim() ?? '';
  return {
    select: taskColumns,
    from: sql`tasks t`,
    where: matchesTaskSearch(ctx, search, listed),
    order: orderOf(sorting),
    isReadWhole: Boolean(search),
    bytes: taskBytes,
  };
}

/** What `task_counts` tells tasks apart by. Triggers keep that table, for the tasks that are not in the trash. */
const TALLIED = new Set([
  'projectId',
  'columnId',
  'statuses',
  'priorities',
  'assigneeId',
  'unassigned',
  'archived',
]);

/** The size of a listing without reading its tasks, where the filter allows. `scope` may use only tallied columns. */
export function taskTotal(ctx: Context, scope: Sql, filter: Filter): Sql | undefined {
  if (Object.entries(filter).some(([name, value]) => value != null && value !== '' && !TALLIED.has(name)))
    return undefined;
  return sql`select coalesce(sum(t.count), 0) as total from task_counts t where ${allOf(scope, matches(ctx, filter))}`;
}

const SHELVES = { exclude: sql`not t.archived`, include: undefined, only: sql`t.archived` };

const DUE_GROUPS = {
  overdue: (today) => sql`t.due_date < ${today} and t.status <> 'done'`,
  today: (today) => sql`t.due_date = ${today}`,
  upcoming: (today) => sql`t.due_date > ${today}`,
  none: () => sql`t.due_date is null`,
} satisfies Record<string, (today: string) => Sql>;

/** All of a filter but its search. */
function matches(ctx: Context, filter: Filter): Sql {
  const { projectId, columnId, statuses, priorities, assigneeId, unassigned, dueFrom, dueTo, due } = filter;
  return allOf(
    SHELVES[filter.archived ?? 'exclude'],
    projectId && sql`t.project_id = ${projectId}`,
    columnId && sql`t.column_id = ${columnId}`,
    statuses && sql`t.status = any(${statuses})`,
    priorities && sql`t.priority = any(${priorities})`,
    assigneeId && sql`t.assignee_id = ${assigneeId}`,
    unassigned != null && (unassigned ? sql`t.assignee_id is null` : sql`t.assignee_id is not null`),
    // A task keeps the id of a deleted label.
    filter.labelIds &&
      sql`t.label_ids && array(select l.id from labels l where l.id = any(${filter.labelIds}) and l.trashed_at is null)`,
    filter.parentId && sql`t.parent_id = ${filter.parentId}`,
    // As the order by due date has it, so that one index serves both.
    (dueFrom ?? dueTo) &&
      sql`coalesce(t.due_date, 'infinity') between ${dueFrom ?? '-infinity'} and ${dueTo ?? '9999-12-31'}`,
    filter.scheduledFrom && sql`greatest(t.start_date, t.due_date) >= ${filter.scheduledFrom}`,
    filter.scheduledTo && sql`least(t.start_date, t.due_date) <= ${filter.scheduledTo}`,
    due && DUE_GROUPS[due](todayOf(ctx)),
  );
}
