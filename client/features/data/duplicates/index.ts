import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';

export const duplicates: Feature = {
  extensions: {
    'shell.overlay': afterFirstView(() => import('./DuplicateActions.vue')),
    'project.scope': afterFirstView(() => import('./DuplicateCommand.vue')),
    'project.settings': defineAsyncComponent(() => import('./DuplicateSection.vue')),
  },
};
