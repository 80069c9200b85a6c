import type { Feature } from '#platform/feature';
import { eventTypes, subjectNames } from '#features/activity/history';
import { SavedView } from './saved-view.entity.ts';
import { ProjectViewsResolver, SavedViewResolver } from './saved-view.resolver.ts';
import { savedViewRoutes } from './saved-view.routes.ts';
import { loadSavedView } from './saved-view.service.ts';

export const savedViews: Feature = {
  entities: [SavedView],
  resolvers: [SavedViewResolver, ProjectViewsResolver],
  routes: savedViewRoutes,
  extensions: [
    eventTypes.add(['view.created', 'view.updated', 'view.deleted']),
    subjectNames.add({ view: async (ctx, id) => (await loadSavedView(ctx, id))?.name }),
  ],
};

export { SavedView };
export { savedViewCreateInput } from './saved-view.inputs.ts';
export { createSavedView, listSavedViews, MAX_VIEWS } from './saved-view.service.ts';
