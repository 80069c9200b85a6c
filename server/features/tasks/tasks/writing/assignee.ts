import { sql } from '#platform/database/sql';
import { invalid } from '#platform/errors';
import { defineLoader } from '#platform/loaders';
import type { ProjectChange } from '#features/projects/projects';

const loadCandidate = defineLoader<{ id: string; isActive: boolean; removedFrom: string[] }>(
  (ids) => sql`
    select u.id, u.deactivated_at is null as "isActive",
      array(select m.project_id from memberships m where m.user_id = u.id and m.role = 'removed') as "removedFrom"
    from users u where u.id = any(${ids})`,
);

/** Why the person cannot be given a task here: there is none such, or they would never see it. */
async function objectionTo({ ctx, project }: ProjectChange, userId: string): Promise<string | undefined> {
  const candidate = await loadCandidate(ctx, userId);
  if (!candidate) return 'user not found';
  if (!candidate.isActive) return 'is deactivated';
  const isRemoved = userId !== project.ownerId && candidate.removedFrom.includes(project.id);
  return isRemoved ? 'is no longer in this project' : undefined;
}

/** For an assignee that someone chose. An absent or cleared value passes. */
export async function ensureAssignable(
  change: ProjectChange,
  field: string,
  userId: string | null | undefined,
): Promise<void> {
  const objection = userId && (await objectionTo(change, userId));
  if (objection) throw invalid({ [field]: objection });
}

/** For an assignee that is carried over, as by a repeat or an undo. Null if they can no longer be given a task. */
export const ifAssignable = async (change: ProjectChange, userId: string | null): Promise<string | null> =>
  userId && !(await objectionTo(change, userId)) ? userId : null;
