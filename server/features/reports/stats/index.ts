import type { Feature } from '#platform/feature';
import { AssigneeCountResolver, ProjectStatsResolver } from './stats.resolver.ts';
import { statsRoutes } from './stats.routes.ts';

export const stats: Feature = {
  resolvers: [ProjectStatsResolver, AssigneeCountResolver],
  routes: statsRoutes,
};

export { ProjectStats, type StatsOfProject } from './stats.types.ts';
