import type { Feature } from '#platform/feature';
import { AccountResolver } from './account.resolver.ts';
import { accountRoutes } from './account.routes.ts';

export const accounts: Feature = { resolvers: [AccountResolver], routes: accountRoutes };
