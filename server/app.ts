import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { auth, authenticate } from './features/auth/index.ts';
import { projects } from './features/projects/index.ts';
import { seed } from './features/seed/index.ts';
import { stats } from './features/stats/index.ts';
import { tasks } from './features/tasks/index.ts';
import { users } from './features/users/index.ts';
import type { Feature } from './platform/feature.ts';
import { buildSchema } from './platform/graphql/schema.ts';
import type { Api } from './platform/http/server.ts';

/** Lowest first: a feature may import only those before it. The linter reads this list. */
const features: Feature[] = [users, auth, projects, tasks, stats, seed];

export const entities = features.flatMap((feature) => feature.entities ?? []);

export const createSchema = (): GraphQLSchema =>
  buildSchema(features.flatMap((feature) => feature.resolvers ?? []));

export const createApi = (): Api => ({
  schema: createSchema(),
  routes: features.flatMap((feature) => feature.routes ?? []),
  authenticate,
});
