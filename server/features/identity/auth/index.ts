import { sql } from '#platform/database/sql';
import type { Feature } from '#platform/feature';
import { sweepJob } from '#platform/jobs/sweep';
import { AuthResolver } from './auth.resolver.ts';
import { authRoutes } from './auth.routes.ts';
import { Session } from './session.entity.ts';
import { isSessionActive } from './session-expiry.ts';

export const auth: Feature = {
  entities: [Session],
  resolvers: [AuthResolver],
  routes: authRoutes,
  jobs: [
    sweepJob('sweep-sign-ins', (ctx) => sql`delete from user_sessions s where not ${isSessionActive(ctx)}`),
  ],
};

export { AuthPayload } from './auth.resolver.ts';
export { signedIn } from './auth.routes.ts';
export { authenticate, invitationChecks, tokenKinds } from './auth.service.ts';
export { endSessions, sessionOf, type SignedIn, startSession } from './session.service.ts';
export { isSessionActive } from './session-expiry.ts';
