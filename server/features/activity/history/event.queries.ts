import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { searchOf } from '#platform/validation';
import { Event, subjectKinds } from '#features/projects/projects';
import { matchesTaskSearch } from '#features/tasks/tasks';

export const eventColumns = columnsOf(Event, 'e');

/** Leaves out cards reordered within a column, and the emptied events of what was purged. */
const isWorthTelling = sql`e.after <> '{}' and (e.type <> 'task.moved' or e.after - 'position' <> '{}')`;

function isNotQuiet(ctx: Context): Sql {
  const quiet = subjectKinds.in(ctx).flatMap(({ kind, isQuiet }) => (isQuiet ? kind : []));
  return sql`split_part(e.type, '.', 1) <> all(${quiet})`;
}

/** The events that `scope` picks for one parent, newest first. A search keeps those of the tasks that it finds, if they are still there. */
export function listEvents(
  ctx: Context,
  parentId: string,
  scope: Sql,
  request: SearchRequest,
): Connection<Event> {
  const search = searchOf(request);
  const isFound =
    search &&
    sql`exists (select from tasks t where t.id = e.task_id and t.project_id = e.project_id and (${matchesTaskSearch(ctx, search)}))`;
  const order = { name: 'number', keys: [sql`e.number`], descending: true };
  return new Connection(
    ctx,
    {
      select: eventColumns,
      from: sql`events e`,
      where: allOf(scope, isWorthTelling, isNotQuiet(ctx), isFound),
      order,
    },
    request,
    parentId,
  );
}
