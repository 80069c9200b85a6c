import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import type { Listing } from '#platform/paging/connection';
import { visibleTo } from '#features/projects/projects';
import { FILTERS } from '../fields/parts.ts';
import type { FieldFilter } from '../fields/task-field.ts';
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

/** Holds for the rows of `tasks t` that the caller may see, and that pass all of a filter but its search. */
export const visibleTasks = (ctx: Context, filter: Filter): Sql =>
  allOf(inVisibleProject(ctx), sql`t.trashed_at is null`, matches(ctx, filter));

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

/** The size of a listing without reading its tasks, where the filter allows. `scope` may use only tallied columns. */
export function taskTotal(ctx: Context, scope: Sql, filter: Filter): Sql | undefined {
  if (filter.search || conditionsOf(filter).some(([{ isTallied }]) => !isTallied)) return undefined;
  return sql`select coalesce(sum(t.count), 0) as total from task_counts t where ${allOf(scope, matches(ctx, filter))}`;
}

/** All of a filter but its search: each condition that is given, with its value. */
function conditionsOf({ search, archived, ...others }: Filter): [FieldFilter<never, unknown>, never][] {
  return Object.entries({ archived: archived ?? 'exclude', ...others })
    .filter(([, value]) => value != null)
    .map(([name, value]) => [FILTERS[name as keyof typeof FILTERS], value as never]);
}

const matches = (ctx: Context, filter: Filter): Sql =>
  allOf(...conditionsOf(filter).map(([{ where }, value]) => where(value, ctx)));
