import type { Feature } from '#platform/feature';
import { EventResolver, FieldChangeResolver } from './event.resolver.ts';
import { ProjectHistoryResolver, TaskHistoryResolver } from './history.resolver.ts';
import { historyRoutes } from './history.routes.ts';

export const history: Feature = {
  resolvers: [EventResolver, FieldChangeResolver, ProjectHistoryResolver, TaskHistoryResolver],
  routes: historyRoutes,
};

export { type EventPayload, loadEventPayload } from './event.payload.ts';
export { eventColumns } from './event.queries.ts';
export { Event as EventType } from './event.types.ts';
