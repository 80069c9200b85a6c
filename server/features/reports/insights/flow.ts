import { groupBy } from 'es-toolkit';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import type { Status } from '#features/projects/columns';
import { isCancelled } from './cancelled.ts';
import type { BurnUpDay, FlowDay } from './insights.types.ts';
import type { Period } from './period.ts';

/** A cancelled task has left the scope, so no chart shows that stage. */
type Stage = Status | 'cancelled';

/** So many tasks went from one stage to another on the day with this index. With no `was`, they were made. */
interface Step {
  index: number;
  was: Stage | null;
  became: Stage;
  count: number;
}

/** Archiving a task that is done tidies it away, and archiving any other drops it. */
const isCharted = sql`t.project_id = ${PARENT_ID} and t.trashed_at is null and (t.status = 'done' or not t.archived)`;
const changesStatus = sql`e.before ->> 'status' is not null`;

const stageOf = (status: Sql, columnId: Sql): Sql =>
  sql`case when ${isCancelled(columnId)} then 'cancelled' else ${status} end`;
const formerColumn = sql`(e.before ->> 'columnId')::uuid`;
/** A move between two columns of done corrects how the task ended. So the column that counts is the last before it was reopened. */
const lastColumn = sql`lead(${formerColumn}, 1, t.column_id) over (partition by t.id order by e.number)`;

const loggedSteps = ({ start }: Period): Sql => sql`
  select e.created_at as at, ${stageOf(sql`e.before ->> 'status'`, formerColumn)} as was,
    ${stageOf(sql`e.after ->> 'status'`, lastColumn)} as became
  from events e join tasks t on t.id = e.subject_id
  where e.project_id = ${PARENT_ID} and ${changesStatus} and e.created_at >= ${start} and ${isCharted}`;

/**
 * What came before a task's first change of status, which for an imported or transferred task no event tells: it was made, and may
 * have been completed. That change's `before` has the values as they were, and with no such change the task still has.
 */
const earliestSteps = ({ start }: Period): Sql => sql`
  select step.* from tasks t
  left join lateral (
    select e.before from events e where t.version > 1 and e.subject_id = t.id and e.project_id = t.project_id and ${changesStatus}
    order by e.number limit 1) earliest on true
  cross join lateral (
    select coalesce(earliest.before ->> 'status', t.status::text) as status,
      coalesce((earliest.before ->> 'columnId')::uuid, t.column_id) as column_id,
      case when earliest.before is null then t.completed_at else (earliest.before ->> 'completedAt')::timestamptz end
        as completed_at) origin
  cross join lateral (values
    (least(t.created_at, origin.completed_at), null, case origin.status when 'done' then 'todo' else origin.status end),
    (case origin.status when 'done' then coalesce(origin.completed_at, t.created_at) end, 'todo',
      ${stageOf(sql`'done'`, sql`origin.column_id`)})
  ) step (at, was, became)
  where ${isCharted} and greatest(t.created_at, t.updated_at, t.completed_at) >= ${start} and step.at >= ${start}`;

/** One statement, so that the present counts, which come with the index -1, agree with the steps. */
const presentAndSteps = (period: Period): Sql => sql`
  select -1 as index, null as was, ${stageOf(sql`t.status::text`, sql`t.column_id`)} as became, count(*) as count
  from tasks t where ${isCharted} group by 3
  union all
  select ${period.indexOf(sql`at`)}, was, became, count(*)
  from (${loggedSteps(period)} union all ${earliestSteps(period)}) steps group by 1, 2, 3`;

/** The counts at the end of each day. It walks back from the present, and so reads no events older than the period. */
export async function cumulativeFlow(ctx: Context, projectId: string, period: Period): Promise<FlowDay[]> {
  const steps = groupBy(
    await loadChildren<Step>(ctx, projectId, presentAndSteps(period)),
    ({ index }) => index,
  );
  const counts: Record<Stage, number> = { todo: 0, in_progress: 0, done: 0, cancelled: 0 };
  for (const { became, count } of steps[-1] ?? []) counts[became] = count;

  const flow: FlowDay[] = [];
  for (const [index, day] of [...period.days.entries()].reverse()) {
    flow.push({ day, todo: counts.todo, inProgress: counts.in_progress, done: counts.done });
    for (const { was, became, count } of steps[index] ?? []) {
      counts[became] -= count;
      if (was) counts[was] += count;
    }
  }
  return flow.reverse();
}

export async function burnUp(ctx: Context, projectId: string, period: Period): Promise<BurnUpDay[]> {
  const flow = await cumulativeFlow(ctx, projectId, period);
  return flow.map(({ day, todo, inProgress, done }) => ({ day, scope: todo + inProgress + done, done }));
}
