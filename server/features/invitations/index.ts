import type { Feature } from '../../platform/feature.ts';
import { invitationChecks } from '../auth/index.ts';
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
  jobs: [mailInvitation],
  extensions: [
    invitationChecks.add(admitsToRegister),
    eventTypes.add(['invitation.created', 'invitation.revoked']),
  ],
};
