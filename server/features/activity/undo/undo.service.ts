import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure, invalid, notFound } from '#platform/errors';
import { isUuid } from '#platform/validation';
import { eventColumns } from '#features/activity/history';
import {
  type Changed,
  changeProjects,
  declaredFor,
  kindOf,
  type ProjectChange,
  projectPolicy,
  type Undone,
} from '#features/projects/projects';
import { Task } from '#features/tasks/tasks';

export interface LeftAlone {
  event: Undone;
  fields: string[];
}

/** Takes back one of the caller's own changes, as a new change. Undoing that one redoes the first. */
export async function undoChange(
  ctx: Context,
  changeId: string,
): Promise<Changed<{ leftAlone: LeftAlone[] }>> {
  ensure(isUuid(changeId), notFound);
  const projects = await ctx.db.rows<{ id: string }>(sql`
    select distinct project_id as id from events where change_id = ${changeId} and actor_id = ${ctx.actor.id}`);
  ensure(projects.length > 0, notFound);
  const ids = projects.map(({ id }) => id);
  const undone = await changeProjects(ctx, ids, (change) => undoIn(change, changeId), { evenInTrash: true });
  return { changeId: undone.changeId, leftAlone: undone.results };
}

async function undoIn(change: ProjectChange, changeId: string): Promise<LeftAlone[]> {
  const { ctx, em, project, standing } = change;
  const events = await ctx.db.rows<Undone>(sql`
    select ${eventColumns}, array(
      select distinct jsonb_object_keys(later.after) from events later
      where later.subject_id = e.subject_id and later.project_id = e.project_id and later.number > e.number
        and later.actor_id is distinct from e.actor_id) as "writtenSince"
    from events e where e.change_id = ${changeId} and e.project_id = ${project.id} order by e.number desc`);
  const isAboutTheTrash = events.every(
    ({ type }) => type === 'project.deleted' || type === 'project.restored',
  );
  ensure(projectPolicy.canRead(standing) && (!project.trashedAt || isAboutTheTrash), notFound);

  // One statement for all of a bulk change's tasks, which the reversals then find in memory.
  await em.find(Task, {
    id: events.filter((event) => kindOf(event) === 'task').map(({ subjectId }) => subjectId),
  });

  const leftAlone: LeftAlone[] = [];
  for (const event of events) {
    const reverse = declaredFor(ctx, kindOf(event), 'undo');
    ensure(reverse !== undefined, () => invalid({ changeId: 'cannot be undone' }));
    const fields = await reverse(change, event);
    if (fields.length > 0) leftAlone.push({ event, fields });
  }
  return leftAlone;
}
