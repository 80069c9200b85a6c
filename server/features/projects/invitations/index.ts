import { sql } from '#platform/database/sql';
import type { Feature } from '#platform/feature';
import { sweepJob } from '#platform/jobs/sweep';
import { invitationChecks } from '#features/identity/auth';
import { demoCleanUps } from '#features/identity/demo';
import { subjectKinds } from '#features/projects/projects';
import { admitsToRegister } from './invitation.acceptance.ts';
import { Invitation } from './invitation.entity.ts';
import { mailInvitation } from './invitation.mail.ts';
import { InvitationResolver, ProjectInvitationsResolver } from './invitation.resolver.ts';
import { invitationRoutes } from './invitation.routes.ts';

export const invitations: Feature = {
  entities: [Invitation],
  resolvers: [InvitationResolver, ProjectInvitationsResolver],
  routes: invitationRoutes,
  jobs: [
    mailInvitation,
    sweepJob('sweep-invitations', ({ now }) => sql`delete from invitations where expires_at <= ${now}`),
  ],
  extensions: [
    subjectKinds.add({ kind: 'invitation', isAboutAccess: true, verbs: ['created', 'revoked'] }),

    invitationChecks.add(admitsToRegister),
    demoCleanUps.add(({ db }, userId) => db.rows(sql`delete from invitations where inviter_id = ${userId}`)),
  ],
};
