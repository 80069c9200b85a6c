import { Upload } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const imports: Feature = {
  routes: [
    {
      parent: 'shell',
      name: 'import',
      path: 'import',
      component: () => import('./ImportPage.vue'),
      meta: { place: { label: 'imports.title', icon: Upload } },
    },
  ],
  extensions: {
    'projects.action': defineAsyncComponent(() => import('./ImportLink.vue')),
    'project.settings': defineAsyncComponent(() => import('./ProjectImport.vue')),
  },
  commands: () => import('./commands.ts'),
};
