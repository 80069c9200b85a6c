import { ChartNoAxesGantt } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';

export const timeline: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.timeline',
      path: 'timeline',
      component: () => import('./TimelinePage.vue'),
      meta: { tab: { label: 'timeline.title', icon: ChartNoAxesGantt, order: 35 } },
    },
  ],
};
