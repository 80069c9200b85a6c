import { CircleCheckBig } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';
import MyTasksLink from './MyTasksLink.vue';

export const myTasks: Feature = {
  routes: [
    {
      parent: 'shell',
      name: 'my-tasks',
      path: 'my-tasks',
      component: () => import('./MyTasksPage.vue'),
      meta: { place: { label: 'myTasks.title', icon: CircleCheckBig, keys: ['g m'] } },
    },
  ],
  extensions: { 'sidebar.top': MyTasksLink },
};
