import { v7 as newId } from 'uuid';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { ensure, found, invalid } from '#platform/errors';
import { enqueue } from '#platform/jobs/job';
import { PARENT_ID } from '#platform/loaders';
import { canSendMail } from '#platform/mail/send';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { digestOf, newSecret } from '#platform/secret-tokens';
import { clearable, parse, searchOf } from '#platform/validation';
import { countAttempt } from '#features/identity/rate-limits';
import { newUserInput } from '#features/identity/users';
import { ensureMayManageMembers, roleInput } from '#features/projects/members';
import { changeProject, loadStanding, type ProjectChange, projectPolicy } from '#features/projects/projects';
import { Invitation } from './invitation.entity.ts';
import { linkWith } from './invitation.link.ts';
import { mailInvitation } from './invitation.mail.ts';
import { loadInvitation, pendingListing } from './invitation.queries.ts';

const DAY_MS = 86_400_000;
const DEFAULT_DAYS = 7;
const DAYS_RULE = 'must be between 1 and 90';
const MAX_PENDING = 100;

export const invitationInput = roleInput.extend({
  email: clearable(newUserInput.shape.email).describe(
    'Makes it good for this address alone, and mails it there.',
  ),
  expiresInDays: clearable(z.int(DAYS_RULE).min(1, DAYS_RULE).max(90, DAYS_RULE)).describe(
    `${DEFAULT_DAYS} by default.`,
  ),
});

export interface NewInvitation {
  invitation: Invitation;
  token: string;
  url: string;
  mailed: boolean;
}

export async function listInvitations(
  ctx: Context,
  projectId: string,
  request: SearchRequest,
): Promise<Connection<Invitation>> {
  ensure(projectPolicy.canAdminister(await loadStanding(ctx, projectId)));
  return new Connection(ctx, pendingListing(ctx, PARENT_ID, searchOf(request)), request, projectId);
}

export async function createInvitation(
  outer: Context,
  projectId: string,
  input: z.input<typeof invitationInput>,
): Promise<NewInvitation> {
  const { role, email = null, expiresInDays } = parse(invitationInput, input);
  // Anyone who can register could otherwise use this server to mail strangers in bulk.
  if (email) await countAttempt(outer, { key: ['invite', outer.actor.id], attempts: 50 });
  return changeProject(outer, projectId, async (change) => {
    const { ctx, project, record } = change;
    ensureMayManageMembers(change);
    await makeRoom(change, email);

    const token = newSecret();
    const expiresAt = new Date(ctx.now.getTime() + (expiresInDays ?? DEFAULT_DAYS) * DAY_MS);
    // Every member reads the events, so the address stays out of them, like the digest.
    const invitation = record.create(
      'invitation.created',
      Invitation,
      { id: newId(), role, expiresAt },
      {
        projectId: project.id,
        inviterId: ctx.actor.id,
        email,
        digest: digestOf(token),
        mailedDigest: null,
        madeAfterEvent: project.lastEventNumber,
        usedById: null,
        createdAt: ctx.now,
      },
    );
    const mailed = email !== null && canSendMail(ctx);
    if (mailed) await enqueue(ctx, mailInvitation, [{ id: invitation.id }]);
    return { invitation, token, url: linkWith(ctx, token), mailed };
  });
}

/** Clears away the expired, and an earlier invitation to the same address, which the new one replaces. */
async function makeRoom({ ctx, em, project }: ProjectChange, email: string | null): Promise<void> {
  const outdated = [{ expiresAt: { $lte: ctx.now } }, ...(email ? [{ email }] : [])];
  await em.nativeDelete(Invitation, { projectId: project.id, $or: outdated });
  const pending = await new Connection(ctx, pendingListing(ctx, project.id), {}).totalCount;
  ensure(pending < MAX_PENDING, () =>
    invalid({ projectId: `can have at most ${MAX_PENDING} open invitations` }),
  );
}

export async function revokeInvitation(ctx: Context, id: string): Promise<{ invitation: Invitation }> {
  const { projectId } = found(await loadInvitation(ctx, id));
  return changeProject(ctx, projectId, async (change) => {
    ensureMayManageMembers(change);
    const invitation = found(await change.em.findOne(Invitation, { id }));
    change.em.remove(invitation);
    change.record.record('invitation.revoked', invitation, null, { role: invitation.role });
    return { invitation };
  });
}
