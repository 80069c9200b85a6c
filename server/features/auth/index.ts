import type { Feature } from '../../platform/feature.ts';
import { AuthResolver } from './auth.resolver.ts';
import { authRoutes } from './auth.routes.ts';
import { Session } from './session.entity.ts';

export const auth: Feature = { entities: [Session], resolvers: [AuthResolver], routes: authRoutes };

export { authenticate, invitationChecks, tokenKinds } from './auth.service.ts';
