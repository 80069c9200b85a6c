import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { Label } from './label.entity.ts';
import { loadLabel } from './label.queries.ts';
import { LabelResolver } from './label.resolver.ts';
import { labelRoutes } from './label.routes.ts';
import { reverseLabel } from './label.undo.ts';

export const labels: Feature = {
  entities: [Label],
  resolvers: [LabelResolver],
  routes: labelRoutes,
  extensions: [
    subjectKinds.add({
      kind: 'label',
      verbs: ['created', 'updated', 'deleted', 'restored'],
      nameOf: async (ctx, id) => (await loadLabel(ctx, id))?.name,
      undo: reverseLabel,
    }),
  ],
};

export { Label };
export { type Color, COLORS } from './color.ts';
export { labelIdList, MAX_LABELS } from './label.inputs.ts';
export { loadLabels, loadLabelsById } from './label.queries.ts';
export { restLabel, toRestLabel } from './label.routes.ts';
export { createLabel, ensureLabelsOf } from './label.service.ts';
