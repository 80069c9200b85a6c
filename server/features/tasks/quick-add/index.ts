import type { Feature } from '#platform/feature';
import { QuickAddResolver } from './quick-add.resolver.ts';
import { quickAddRoutes } from './quick-add.routes.ts';

export const quickAdd: Feature = { resolvers: [QuickAddResolver], routes: quickAddRoutes };

export { foldHandle, handlesOf } from './mentions.ts';
