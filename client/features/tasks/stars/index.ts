import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';

export const stars: Feature = {
  extensions: {
    'sidebar.starred': afterFirstView(() => import('./StarredSection.vue')),
    'project.header': afterFirstView(() => import('./ProjectStar.vue')),
    'filter.actions': afterFirstView(() => import('./ViewStar.vue')),
    'shell.overlay': afterFirstView(() => import('./LiveStars.vue')),
  },
  typePolicies: { Query: { fields: { stars: { merge: false } } } },
};
