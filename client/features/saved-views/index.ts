import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const savedViews: Feature = {
  extensions: { 'filter.actions': defineAsyncComponent(() => import('./ViewMenu.vue')) },
  typePolicies: { Project: { fields: { savedViews: { merge: false } } } },
};
