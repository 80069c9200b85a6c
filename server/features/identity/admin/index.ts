import type { Feature } from '#platform/feature';
import { AdminResolver } from './admin.resolver.ts';
import { adminRoutes } from './admin.routes.ts';

export const admin: Feature = { resolvers: [AdminResolver], routes: adminRoutes };

export {
  type AccountStatus,
  administers,
  revocations,
  revokeCredentials,
  setAccountStatus,
} from './account-status.ts';
