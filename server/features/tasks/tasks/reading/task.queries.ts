import { uniq } from 'es-toolkit';
import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, joinSql, type Sql, sql, trusted } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import type { Listing } from '#platform/paging/connection';
import { visibleTo } from '#features/projects/projects';
import { FILTERS, type GroupField, GROUPS } from '../fields/parts.ts';
import type { FieldFilter } from '../fields/task-field.ts';
import { Task } from '../task.entity.ts';
import type { Filter } from '../task.inputs.ts';
import { NEWEST_FIRST, orderOf, type Sorting } from './orders.ts';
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
    isSkewed: Boolean(filter.groups ?? filter.columnIds),
    bytes: taskBytes,
  };
}

/** The size of a listing without reading its tasks, where the filter allows. `scope` may use only tallied columns. */
export function taskTotal(ctx: Context, scope: Sql, filter: Filter): Sql | undefined {
  if (!isTallied(filter)) return undefined;
  return sql`select coalesce(sum(t.count), 0) as total from task_counts t where ${allOf(scope, matches(ctx, filter))}`;
}

/** Selects the `keys` and the `count` of each group that has tasks. `scope` may use only tallied columns. */
export function taskGroupCounts(ctx: Context, scope: Sql, filter: Filter, by: GroupField[]): Sql {
  const fields = by.map((name) => GROUPS[name]);
  const columns = joinSql(uniq(fields.map(({ column }) => column)), ', ');
  // Equal values are counted first, so that keys are worked out once for each and not for each task.
  const values =
    isTallied(filter) && fields.every((field) => field.isTallied)
      ? sql`select * from task_counts t where ${allOf(scope, matches(ctx, filter))}`
      : sql`select ${columns}, count(*) from tasks t
          where ${taskListing(ctx, scope, filter, NEWEST_FIRST).where} group by ${columns}`;
  const names = fields.map((_, index) => trusted(`key_${index}`));
  const joins = fields.map(
    ({ keys }, index) => sql`left join lateral (${keys(ctx)}) as ${names[index]} (${names[index]}) on true`,
  );
  return sql`select array[${joinSql(names, ', ')}] as keys, sum(t.count)::integer as count
    from (${values}) as t ${joinSql(joins, ' ')} group by 1 having sum(t.count) > 0 order by 1`;
}

interface Condition {
  where: (ctx: Context) => Sql;
  isTallied?: boolean;
}

/** All of a filter but its search. */
function conditionsOf({ search, archived, groups, ...others }: Filter): Condition[] {
  const given = Object.entries({ archived: archived ?? 'exclude', ...others }).filter(
    ([, value]) => value != null,
  );
  return [
    ...given.map(([name, value]) =>
      conditionOf<never>(FILTERS[name as keyof typeof FILTERS], value as never),
    ),
    ...(groups ?? []).map(({ by, key }) => conditionOf(GROUPS[by], key ?? null)),
  ];
}

const conditionOf = <Value>({ where, isTallied }: FieldFilter<Value, unknown>, value: Value): Condition => ({
  where: (ctx) => where(value, ctx),
  isTallied,
});

const isTallied = (filter: Filter): boolean =>
  !filter.search && conditionsOf(filter).every((condition) => condition.isTallied);

const matches = (ctx: Context, filter: Filter): Sql =>
  allOf(...conditionsOf(filter).map(({ where }) => where(ctx)));
