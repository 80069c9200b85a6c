import type { EntityClass } from '@mikro-orm/core';
import type { ClassType } from 'type-graphql';
import type { Extension } from './extension-point.ts';
import type { Job } from './jobs/job.ts';
import type { ByteRoute } from './rest/byte-route.ts';
import type { Route } from './rest/route.ts';

/** What a feature adds to the server. */
export interface Feature {
  entities?: EntityClass<object>[];
  resolvers?: ClassType[];
  routes?: (Route | ByteRoute)[];
  jobs?: Job[];
  extensions?: Extension[];
}
