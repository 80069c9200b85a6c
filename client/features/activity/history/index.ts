import { History } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import { historyField } from './historyField.ts';

export const history: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.history',
      path: 'history',
      component: () => import('./ProjectHistory.vue'),
      meta: { tab: { label: 'history.title', icon: History, order: 60, inMenu: true } },
    },
  ],
  lastExtensions: { 'task.section': defineAsyncComponent(() => import('./TaskHistory.vue')) },
  typePolicies: {
    Project: { fields: { history: historyField } },
    Task: { fields: { history: historyField } },
  },
};
