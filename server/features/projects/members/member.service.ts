import { z } from 'zod';
import type { Context } from '#platform/context';
import { ensure, found, invalid, notFound } from '#platform/errors';
import { oneOf, parse, uuid } from '#platform/validation';
import { ensureActiveUser, loadUser } from '#features/identity/users';
import {
  type Changed,
  changeProject,
  editProject,
  type Project,
  type ProjectChange,
  projectPolicy,
  readStanding,
  type Role,
  ROLES,
} from '#features/projects/projects';
import { ensureMayManageMembers, findMembership, writeRole } from './member.changes.ts';
import type { Member } from './member.types.ts';

type ChangedMember = Changed<{ member: Member }>;

export const roleInput = z.object({ role: oneOf(ROLES) });

export const handOverInput = z.object({
  ownerId: uuid.describe('The new owner.'),
  stayAs: oneOf(ROLES).describe('The role that you keep.'),
});

/** Adds a person, changes their role, or lets them back in. */
export function setMember(
  ctx: Context,
  projectId: string,
  userId: string,
  role: Role,
): Promise<ChangedMember> {
  return changeProject(ctx, projectId, async (change) => {
    ensureMayManageMembers(change);
    const user = found(await loadUser(change.ctx, userId));
    return apply(change, user.id, role);
  });
}

/** Anyone may remove themselves, which is leaving. */
export function removeMember(ctx: Context, projectId: string, userId: string): Promise<ChangedMember> {
  return changeProject(ctx, projectId, async (change) => {
    ensure(projectPolicy.canRead(change.standing), notFound);
    const { id } = found(await loadUser(change.ctx, userId));
    if (id !== ctx.actor.id) ensureMayManageMembers(change);
    found((await readStanding(change.ctx, projectId, id)) ?? (await findMembership(change, id)));
    return apply(change, id, 'removed');
  });
}

/** A transfer after which the former owner is still a member. A plain one leaves them only what they were besides. */
export function handOver(
  ctx: Context,
  projectId: string,
  input: z.input<typeof handOverInput>,
): Promise<Changed<{ project: Project }>> {
  const { ownerId, stayAs } = parse(handOverInput, input);
  return changeProject(ctx, projectId, async (change) => {
    ensure(projectPolicy.canRead(change.standing), notFound);
    ensure(projectPolicy.canUpdate(change.standing));
    ensureIsNotOwner(change, 'ownerId', ownerId);
    await ensureActiveUser(change.ctx, 'ownerId', ownerId);
    await writeRole(change, ctx.actor.id, stayAs);
    await editProject(change, 'project.updated', { ownerId });
    return { project: change.project };
  });
}

async function apply(
  change: ProjectChange,
  userId: string,
  role: Role | 'removed',
): Promise<{ member: Member }> {
  ensureIsNotOwner(change, 'userId', userId);
  await writeRole(change, userId, role);
  return { member: { projectId: change.project.id, userId, role, throughTasks: false } };
}

function ensureIsNotOwner({ project }: ProjectChange, field: string, userId: string): void {
  ensure(userId !== project.ownerId, () => invalid({ [field]: 'owns this project' }));
}
