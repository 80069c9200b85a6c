import type { Feature } from '#platform/feature';
import { BoardResolver } from './board.resolver.ts';
import { boardRoutes } from './board.routes.ts';

export const board: Feature = { resolvers: [BoardResolver], routes: boardRoutes };
