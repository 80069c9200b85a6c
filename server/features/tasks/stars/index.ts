import type { Feature } from '#platform/feature';
import { Star } from './star.entity.ts';
import { StarResolver } from './star.resolver.ts';
import { starRoutes } from './star.routes.ts';
import { tellOfStarredViews } from './star.service.ts';

export const stars: Feature = {
  entities: [Star],
  resolvers: [StarResolver],
  routes: starRoutes,
  extensions: [tellOfStarredViews],
};
