import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { purgeViews } from './purge.job.ts';
import { SavedView } from './saved-view.entity.ts';
import { ProjectViewsResolver, SavedViewResolver } from './saved-view.resolver.ts';
import { savedViewRoutes } from './saved-view.routes.ts';
import { loadSavedView } from './saved-view.service.ts';

export const savedViews: Feature = {
  entities: [SavedView],
  resolvers: [SavedViewResolver, ProjectViewsResolver],
  routes: savedViewRoutes,
  jobs: [purgeViews],
  extensions: [
    subjectKinds.add({
      kind: 'view',
      verbs: ['created', 'updated', 'deleted', 'restored'],
      nameOf: async (ctx, id) => (await loadSavedView(ctx, id))?.name,
    }),
  ],
};

export { SavedView };
export { savedViewCreateInput } from './saved-view.inputs.ts';
export { createSavedView, isViewOf, listSavedViews, loadSavedView, MAX_VIEWS } from './saved-view.service.ts';
