import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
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
    subjectKinds.add({
      kind: 'dependency',
      verbs: ['added', 'removed'],
      nameOf: nameOfLink,
      undo: reverseDependency,
    }),
  ],
};

export { Dependency };
export { addLink, MAX_BLOCKERS } from './dependency.changes.ts';
export { copyLinks } from './dependency.copies.ts';
