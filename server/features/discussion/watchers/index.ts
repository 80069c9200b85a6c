import type { Feature } from '#platform/feature';
import { WatchChoice } from './watch-choice.entity.ts';
import { TransferWatchersResolver, WatcherResolver } from './watcher.resolver.ts';
import { watcherRoutes } from './watcher.routes.ts';

export const watchers: Feature = {
  entities: [WatchChoice],
  resolvers: [WatcherResolver, TransferWatchersResolver],
  routes: watcherRoutes,
};

export { watchersOfTask } from './watcher.service.ts';
