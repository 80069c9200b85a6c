import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import LabelChips from './LabelChips.vue';
import LabelCommand from './LabelCommand.vue';
import LabelFilter from './LabelFilter.vue';

export const labels: Feature = {
  extensions: {
    'task.badge': LabelChips,
    'task.property': defineAsyncComponent(() => import('./LabelProperty.vue')),
    'composer.field': defineAsyncComponent(() => import('./NewTaskLabels.vue')),
    'filter.picker': LabelFilter,
    'project.scope': LabelCommand,
    'project.settings': defineAsyncComponent(() => import('./LabelSettings.vue')),
  },
  typePolicies: { Project: { fields: { labels: { merge: false } } } },
};
