import { sql } from '../../platform/database/sql.ts';
import type { Feature } from '../../platform/feature.ts';
import { sweepJob } from '../../platform/jobs/sweep.ts';
import { invitationChecks } from '../auth/index.ts';
import { demoCleanUps } from '../demo/index.ts';
import { eventTypes } from '../history/index.ts';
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
    invitationChecks.add(admitsToRegister),
    demoCleanUps.add(({ db }, userId) => db.rows(sql`delete from invitations where inviter_id = ${userId}`)),
    eventTypes.add(['invitation.created', 'invitation.revoked']),
  ],
};
