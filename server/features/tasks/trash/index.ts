import type { Feature } from '#platform/feature';
import { purgeTrash } from './purge.job.ts';
import { TrashResolver } from './trash.resolver.ts';
import { trashRoutes } from './trash.routes.ts';

export const trash: Feature = { resolvers: [TrashResolver], routes: trashRoutes, jobs: [purgeTrash] };

export { keptSince } from './retention.ts';
export { bringBackProject, bringBackTask } from './trash.service.ts';
