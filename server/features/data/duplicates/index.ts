import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { DuplicateResolver } from './duplicate.resolver.ts';
import { duplicateRoutes } from './duplicate.routes.ts';

export const duplicates: Feature = {
  resolvers: [DuplicateResolver],
  routes: duplicateRoutes,
  extensions: [subjectKinds.add({ kind: 'project', verbs: ['duplicated'] })],
};
