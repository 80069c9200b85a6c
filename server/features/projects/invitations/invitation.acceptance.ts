import { z } from 'zod';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure, forbidden, found } from '#platform/errors';
import { parse, text } from '#platform/validation';
import { emailKey, loadUser } from '#features/identity/users';
import { writeRole } from '#features/projects/members';
import {
  changeProject,
  loadProject,
  outranks,
  type Project,
  readStanding,
} from '#features/projects/projects';
import { Invitation } from './invitation.entity.ts';
import { findByToken } from './invitation.queries.ts';
import type { InvitationPreview, Outcome } from './invitation.types.ts';

export const tokenInput = z.object({ token: text(200).describe('What follows the `#` in the link.') });

const isFor = (invitation: Invitation, email: string): boolean =>
  invitation.email === null || emailKey(invitation.email) === emailKey(email);

async function getByToken(ctx: Context, token: string): Promise<Invitation> {
  return found(await findByToken(ctx, parse(tokenInput, { token }).token));
}

export async function admitsToRegister(ctx: Context, token: string, email: string): Promise<boolean> {
  const invitation = await findByToken(ctx, token);
  return invitation !== undefined && isFor(invitation, email);
}

/** What the holder of a token may know before they are a member. */
export async function previewInvitation(ctx: Context, token: string): Promise<InvitationPreview> {
  const invitation = await getByToken(ctx, token);
  const { projectId, inviterId, role, email, expiresAt } = invitation;
  const [project, inviter] = await Promise.all([loadProject(ctx, projectId), loadUser(ctx, inviterId)]);
  const outcome = ctx.isSignedIn ? await outcomeOf(ctx, invitation) : null;
  return {
    projectId,
    projectName: found(project).name,
    inviterName: found(inviter).name,
    role,
    email,
    expiresAt,
    outcome,
  };
}

export async function acceptInvitation(outer: Context, token: string): Promise<{ project: Project }> {
  const { projectId } = await getByToken(outer, token);
  return changeProject(outer, projectId, async (change) => {
    const { ctx, em, project } = change;
    // Again, now that the lock is held: it may have been revoked meanwhile.
    const invitation = await getByToken(ctx, token);
    const outcome = await outcomeOf(ctx, invitation);
    ensure(outcome !== 'other_address', () => forbidden('the invitation is for another email address'));
    ensure(outcome !== 'removed_since', () => forbidden('the invitation is older than your removal'));
    if (outcome === 'joins') await writeRole(change, ctx.actor.id, invitation.role);
    if (invitation.email)
      await em.nativeUpdate(Invitation, { id: invitation.id }, { usedById: ctx.actor.id });
    return { project };
  });
}

async function outcomeOf(ctx: Context, invitation: Invitation): Promise<Outcome> {
  const { projectId, role, madeAfterEvent } = invitation;
  if (!isFor(invitation, found(await loadUser(ctx, ctx.actor.id)).email)) return 'other_address';

  const standing = await readStanding(ctx, projectId);
  const [given] = await ctx.db.rows<{ role: string; isLoweredSince: boolean }>(sql`
    select role, lowered_at_event > ${madeAfterEvent} as "isLoweredSince"
    from memberships where project_id = ${projectId} and user_id = ${ctx.actor.id}`);
  if (given?.isLoweredSince) return standing ? 'already_in' : 'removed_since';
  // An editor through tasks alone does gain by an editor's link: the role then outlasts the tasks.
  return outranks(standing, role) || given?.role === role ? 'already_in' : 'joins';
}
