import type { Feature } from '#platform/feature';
import { NearMatchResolver, SearchResolver } from './search.resolver.ts';
import { searchRoutes } from './search.routes.ts';

export const search: Feature = { resolvers: [SearchResolver, NearMatchResolver], routes: searchRoutes };

export { excerptSources } from './excerpt.service.ts';
