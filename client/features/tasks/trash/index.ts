import { Trash2 } from '@lucide/vue';
import { pagedField } from '@/shared/api/paging.ts';
import type { Feature } from '@/shared/feature.ts';
import TrashLink from './TrashLink.vue';

export const trash: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.trash',
      path: 'trash',
      component: () => import('./TrashedTasks.vue'),
      meta: { tab: { label: 'trash.title', icon: Trash2, order: 70, inMenu: true } },
    },
    {
      parent: 'shell',
      name: 'trash',
      path: 'trash',
      component: () => import('./TrashedProjects.vue'),
      meta: { place: { label: 'trash.projects', icon: Trash2 } },
    },
  ],
  extensions: { 'sidebar.bottom': TrashLink },
  changeKinds: async () => (await import('./changes.ts')).kinds,
  typePolicies: {
    Query: { fields: { trashedProjects: pagedField('search') } },
    Project: { fields: { trashedTasks: pagedField('search') } },
  },
};
