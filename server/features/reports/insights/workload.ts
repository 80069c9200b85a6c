import { todayOf } from '#platform/calendar';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { isListed } from '#features/tasks/tasks';
import type { Workload } from './insights.types.ts';

export function workload(ctx: Context, projectId: string): Promise<Workload[]> {
  return loadChildren(
    ctx,
    projectId,
    sql`
      select t.assignee_id as "assigneeId",
        count(*) filter (where t.status = 'todo') as todo,
        count(*) filter (where t.status = 'in_progress') as "inProgress",
        count(*) filter (where t.due_date < ${todayOf(ctx)}) as overdue
      from tasks t where t.project_id = ${PARENT_ID} and t.status <> 'done' and ${isListed}
      group by t.assignee_id order by t.assignee_id is null, count(*) desc, t.assignee_id`,
  );
}
