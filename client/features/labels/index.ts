import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import LabelChips from './LabelChips.vue';

export const labels: Feature = {
  extensions: {
    'task.badge': LabelChips,
    'task.property': defineAsyncComponent(() => import('./LabelProperty.vue')),
    'composer.field': defineAsyncComponent(() => import('./NewTaskLabels.vue')),
    'filter.picker': defineAsyncComponent(() => import('./LabelFilter.vue')),
    'project.scope': defineAsyncComponent(() => import('./LabelCommand.vue')),
    'project.settings': defineAsyncComponent(() => import('./LabelSettings.vue')),
  },
  typePolicies: { Project: { fields: { labels: { merge: false } } } },
};
