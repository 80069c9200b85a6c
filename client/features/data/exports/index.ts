import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const exports: Feature = {
  extensions: { 'project.settings': defineAsyncComponent(() => import('./ProjectExport.vue')) },
  commands: () => import('./commands.ts'),
};
