import { ChartNoAxesCombined } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';

export const insights: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.insights',
      path: 'insights',
      component: () => import('./InsightsPage.vue'),
      meta: { tab: { label: 'insights.title', icon: ChartNoAxesCombined, order: 45, inMenu: true } },
    },
  ],
};
