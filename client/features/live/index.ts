import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const live: Feature = {
  extensions: {
    'shell.overlay': defineAsyncComponent(() => import('./LiveConnection.vue')),
    'project.scope': defineAsyncComponent(() => import('./LiveProject.vue')),
    'task.section': defineAsyncComponent(() => import('./LiveTask.vue')),
  },
};
