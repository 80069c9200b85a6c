import { intersectionBy } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import { sql } from '#platform/database/sql';
import { ensure, found, invalid } from '#platform/errors';
import { loadCollaborators, type ProjectChange } from '#features/projects/projects';
import { loadTask, markBlocked, type Task } from '#features/tasks/tasks';
import { ensureNoCycle } from './cycles.ts';
import { Dependency } from './dependency.entity.ts';

export const MAX_BLOCKERS = 50;

/** Does nothing where the link is there already. `task` is the change's own entity; the caller has checked the rights. */
export async function addLink(change: ProjectChange, task: Task, blockerId: string): Promise<void> {
  const { em, record } = change;
  const earlier = await em.findOne(Dependency, { taskId: task.id, blockerId });
  if (earlier?.trashedAt === null) return;
  await ensureNoCycle(change, task.id, blockerId);
  await ensureRoom(change, task);

  markBlocked(task);
  if (earlier) record.update('dependency.added', earlier, { trashedAt: null });
  else
    record.create(
      'dependency.added',
      Dependency,
      { id: newId(), taskId: task.id, trashedAt: null },
      { blockerId },
    );
  await tellBlockersSide(change, blockerId);
}

export async function removeLink(change: ProjectChange, link: Dependency): Promise<void> {
  if (link.trashedAt) return;
  change.record.update('dependency.removed', link, { trashedAt: change.ctx.now });
  await tellBlockersSide(change, link.blockerId);
}

async function ensureRoom({ ctx }: ProjectChange, task: Task): Promise<void> {
  const links = await ctx.db.rows(sql`
    select from dependencies d join tasks t on t.id = d.blocker_id
    where d.task_id = ${task.id} and d.trashed_at is null and t.trashed_at is null`);
  ensure(links.length < MAX_BLOCKERS, () =>
    invalid({ blockerId: `would be one more than the ${MAX_BLOCKERS} blockers allowed` }),
  );
}

/** Another project gets no event, so those who can see both ends hear of the link as a change to their own work. */
async function tellBlockersSide({ ctx, project, record }: ProjectChange, blockerId: string): Promise<void> {
  const { projectId } = found(await loadTask(ctx, blockerId));
  if (projectId === project.id) return;
  const [here, there] = await Promise.all([
    loadCollaborators(ctx, project.id, ''),
    loadCollaborators(ctx, projectId, ''),
  ]);
  record.notifyUsers(...intersectionBy(here, there, ({ id }) => id).map(({ id }) => id));
}
