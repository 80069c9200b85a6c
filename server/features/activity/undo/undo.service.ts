import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { ensure, invalid, notFound } from '#platform/errors';
import { pagesOf } from '#platform/paging/pages';
import { isUuid } from '#platform/validation';
import { eventColumns } from '#features/activity/history';
import {
  batchesOf,
  type Changed,
  changeInSteps,
  declaredFor,
  type Event,
  kindOf,
  type ProjectChange,
  projectPolicy,
  type Steps,
  type Undone,
} from '#features/projects/projects';
import { taskBytes } from '#features/tasks/tasks';
import { reverseTransfers } from '#features/tasks/transfer';
import { takeTasksOf } from './task.undo.ts';

export interface LeftAlone {
  event: Event;
  fields: string[];
}

const isTransfer = sql`e.type in ('task.transferred_out', 'task.transferred_in')`;

/** The events that a change left in one project. */
interface Part {
  projectId: string;
  first: number;
  last: number;
  isAboutTheTrash: boolean;
  hasTransfers: boolean;
}

/** Takes back one of the caller's own changes, as a new change. Undoing that one redoes the first. */
export async function undoChange(
  outer: Context,
  changeId: string,
): Promise<Changed<{ leftAlone: LeftAlone[] }>> {
  ensure(isUuid(changeId), notFound);
  const parts = await outer.db.rows<Part>(sql`
    select project_id as "projectId", min(number) as first, max(number) as last,
      bool_and(type in ('project.deleted', 'project.restored')) as "isAboutTheTrash",
      bool_or(${isTransfer}) as "hasTransfers"
    from events e where change_id = ${changeId} and actor_id = ${outer.actor.id} group by 1 order by 1`);
  ensure(parts.length > 0, notFound);

  const projectIds = parts.map(({ projectId }) => projectId);
  return changeInSteps(
    outer,
    projectIds,
    async ({ ctx, step }) => {
      const leftAlone: LeftAlone[] = [];
      for (const part of parts) {
        for await (const ids of eventBatches(ctx, changeId, part))
          leftAlone.push(...(await step(part.projectId, (change) => undoEvents(change, part, ids))));
      }
      if (parts.some(({ hasTransfers }) => hasTransfers))
        leftAlone.push(...(await undoTransfers({ ctx, step }, changeId)));
      return { leftAlone };
    },
    { evenInTrash: true },
  );
}

/**
 * The ids of the events, newest first, but deleted tasks before all else. A repeat that is completed again must find
 * its next task back already, or it would make another.
 */
async function* eventBatches(
  ctx: Context,
  changeId: string,
  { projectId, first, last }: Part,
): AsyncGenerator<string[]> {
  const pagesWith = (type: Sql): AsyncGenerator<{ id: string; size: number }[]> =>
    pagesOf(ctx, {
      select: sql`e.id, coalesce(octet_length(e.before::text), 0) + octet_length(e.after::text)
        + coalesce((select ${taskBytes} from tasks t where t.id = e.subject_id), 0) as size`,
      from: sql`events e`,
      where: sql`e.project_id = ${projectId} and e.number between ${first} and ${last} and e.change_id = ${changeId} and ${type}`,
      order: { name: 'newest', keys: [sql`e.number`], descending: true },
    });
  for (const type of [sql`e.type = 'task.deleted'`, sql`e.type <> 'task.deleted' and not ${isTransfer}`]) {
    for await (const page of pagesWith(type)) {
      for (const batch of batchesOf(page, ({ size }) => size)) yield batch.map(({ id }) => id);
    }
  }
}

async function undoEvents(change: ProjectChange, part: Part, ids: string[]): Promise<LeftAlone[]> {
  const { ctx, project, standing } = change;
  ensure(projectPolicy.canRead(standing) && (!project.trashedAt || part.isAboutTheTrash), notFound);
  // A task and its parts may have been away meanwhile, and only the time orders the events of two projects.
  const events = await ctx.db.rows<Undone>(sql`
    select ${eventColumns}, array(
      select distinct jsonb_object_keys(later.after) from events later
      where later.subject_id = e.subject_id and later.actor_id is distinct from e.actor_id
        and case when later.project_id = e.project_id then later.number > e.number
          else later.task_id = e.task_id and later.created_at >= e.created_at end) as "writtenSince"
    from events e where e.id = any(${ids}) order by e.number desc`);
  await takeTasksOf(
    change,
    events.filter((event) => kindOf(event) === 'task'),
  );

  const leftAlone: LeftAlone[] = [];
  for (const event of events) {
    const reverse = declaredFor(ctx, kindOf(event), 'undo');
    ensure(reverse !== undefined, () => invalid({ changeId: 'cannot be undone' }));
    const fields = await reverse(change, event);
    if (fields.length > 0) leftAlone.push({ event, fields });
  }
  return leftAlone;
}

/** A transfer has an event in each of two projects, which can only be taken back together. */
async function undoTransfers(steps: Steps, changeId: string): Promise<LeftAlone[]> {
  const staying = await reverseTransfers(steps, changeId);
  const events = await steps.ctx.db.rows<Event>(sql`
    select distinct on (e.subject_id) ${eventColumns} from events e
    where e.change_id = ${changeId} and e.subject_id = any(${staying}) and ${isTransfer}
    order by e.subject_id, e.type desc`);
  return events.map((event) => ({ event, fields: ['existence'] }));
}
