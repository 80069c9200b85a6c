import { sql } from '#platform/database/sql';
import { ensure } from '#platform/errors';
import {
  editProject,
  type ProjectChange,
  projectPolicy,
  type Reversal,
  sortFields,
  type Undone,
} from '#features/projects/projects';
import { bringBackProject } from '#features/tasks/trash';

export const reverseProject: Reversal = async (change, event) => {
  if ('archivedAt' in event.after) return reverseArchiving(change, event);
  ensure(projectPolicy.canUpdate(change.standing));
  if (event.type === 'project.deleted') {
    await bringBackProject(change);
    return [];
  }
  if (event.type === 'project.restored') return (await takeAway(change, event)) ? [] : ['existence'];
  if (event.type === 'project.duplicated') {
    // If the copy stays, its first event is undone next, and says so.
    await takeAway(change, event);
    return [];
  }
  if (event.type === 'project.created' && change.project.trashedAt) return [];
  // A project's first event stands for all that is in it, so only a delete takes it away.
  if (event.type !== 'project.updated') return ['existence'];
  const { restore, left } = sortFields(change.project, event);
  await editProject(change, event.type, restore);
  return left;
};

async function reverseArchiving(change: ProjectChange, event: Undone): Promise<string[]> {
  ensure(projectPolicy.canArchive(change.standing));
  const { restore, left } = sortFields(change.project, event);
  await editProject(change, restore.archivedAt ? 'project.archived' : 'project.unarchived', restore);
  return left;
}

/** Not when others have worked in it since. Tells whether it is in the trash now. */
async function takeAway(change: ProjectChange, event: Undone): Promise<boolean> {
  if (change.project.trashedAt) return true;
  if (await hasWorkOfOthersSince(change, event)) return false;
  await editProject(change, 'project.deleted', { trashedAt: change.ctx.now });
  return true;
}

async function hasWorkOfOthersSince({ ctx }: ProjectChange, { projectId, number }: Undone): Promise<boolean> {
  const rows = await ctx.db.rows(sql`
    select from events
    where project_id = ${projectId} and number > ${number} and actor_id is distinct from ${ctx.actor.id} limit 1`);
  return rows.length > 0;
}
