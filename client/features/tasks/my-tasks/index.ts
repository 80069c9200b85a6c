import { CircleCheckBig, List } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';
import MyTasksLink from './MyTasksLink.vue';

export const myTasks: Feature = {
  routes: [
    {
      parent: 'shell',
      name: 'my-tasks',
      path: 'my-tasks',
      component: () => import('./MyTasksPage.vue'),
      redirect: { name: 'my-tasks.list' },
      children: [],
      meta: { place: { label: 'myTasks.title', icon: CircleCheckBig, keys: ['g m'] } },
    },
    {
      parent: 'my-tasks',
      name: 'my-tasks.list',
      path: '',
      component: () => import('./MyTaskList.vue'),
      meta: { tab: { label: 'tasks.list', icon: List, order: 10 } },
    },
  ],
  extensions: { 'sidebar.top': MyTasksLink },
};
