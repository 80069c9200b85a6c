import { Info, LayoutGrid, Settings } from '@lucide/vue';
import { byId } from '@/shared/api/cache.ts';
import { pagedField } from '@/shared/api/paging.ts';
import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';
import ProjectPage from './ProjectPage.vue';
import SidebarProjects from './SidebarProjects.vue';

export const projects: Feature = {
  routes: [
    {
      parent: 'shell',
      name: 'projects',
      path: 'project',
      component: () => import('./ProjectsPage.vue'),
      meta: { place: { label: 'projects.all', icon: LayoutGrid, keys: ['g p'] } },
    },
    {
      parent: 'shell',
      name: 'project',
      path: 'project/:projectId',
      component: ProjectPage,
      props: true,
    },
    {
      parent: 'project',
      name: 'project.overview',
      path: 'overview',
      component: () => import('./ProjectOverview.vue'),
      meta: { tab: { label: 'projects.overview', icon: Info, order: 50, inMenu: true } },
    },
    {
      parent: 'project',
      name: 'project.settings',
      path: 'settings',
      component: () => import('./ProjectSettings.vue'),
      meta: { tab: { label: 'settings.title', icon: Settings, order: 90, inMenu: true } },
    },
  ],
  extensions: {
    'sidebar.section': SidebarProjects,
    'project.scope': afterFirstView(() => import('./ArchiveCommand.vue')),
  },
  typePolicies: {
    Query: { fields: { projects: pagedField('search', 'archived', 'first'), project: byId('Project') } },
    ProjectPermissions: { merge: true },
  },
  commands: () => import('./commands.ts'),
};

export { projectPath } from './lastView.ts';
export { default as ProjectMark } from './ProjectMark.vue';
export { refetchProjects, useProjectList } from './useProjects.ts';
