import type { Feature } from '#platform/feature';
import { ApiToken } from './api-token.entity.ts';
import { ApiTokenResolver } from './api-token.resolver.ts';
import { apiTokenRoutes } from './api-token.routes.ts';
import { apiTokenKind } from './api-token.service.ts';

export const apiTokens: Feature = {
  entities: [ApiToken],
  resolvers: [ApiTokenResolver],
  routes: apiTokenRoutes,
  extensions: [apiTokenKind],
};

export { revokeApiTokensOf } from './api-token.service.ts';
