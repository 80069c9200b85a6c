import type { Feature } from '#platform/feature';
import { eventTypes, subjectNames } from '#features/activity/history';
import { reversals } from '#features/activity/undo';
import { Dependency } from './dependency.entity.ts';
import { nameOfLink } from './dependency.queries.ts';
import { DependencyResolver } from './dependency.resolver.ts';
import { dependencyRoutes } from './dependency.routes.ts';
import { reverseDependency } from './dependency.undo.ts';

export const dependencies: Feature = {
  entities: [Dependency],
  resolvers: [DependencyResolver],
  routes: dependencyRoutes,
  extensions: [
    eventTypes.add(['dependency.added', 'dependency.removed']),
    subjectNames.add({ dependency: nameOfLink }),
    reversals.add({ dependency: reverseDependency }),
  ],
};

export { Dependency };
export { addLink, MAX_BLOCKERS } from './dependency.changes.ts';
