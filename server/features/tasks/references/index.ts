import type { Feature } from '#platform/feature';
import { formerIdentifiers } from '#features/tasks/tasks';
import { formerlyCalled } from './reference.queries.ts';
import { ReferenceResolver } from './reference.resolver.ts';

export const references: Feature = {
  resolvers: [ReferenceResolver],
  extensions: [formerIdentifiers.add(formerlyCalled)],
};
