import { List } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import { taskListField } from './cache/lists.ts';
import TaskPanelHost from './panel/TaskPanelHost.vue';

export const tasks: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.list',
      path: '',
      component: () => import('./list/TaskListPage.vue'),
      meta: { tab: { label: 'tasks.list', icon: List, order: 10 } },
    },
  ],
  extensions: {
    'shell.panel': TaskPanelHost,
    'project.header': defineAsyncComponent(() => import('./create/NewTaskButton.vue')),
  },
  typePolicies: { Query: { fields: { tasks: taskListField } } },
};

export { default as StatusIcon } from './fields/StatusIcon.vue';
