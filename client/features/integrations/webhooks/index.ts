import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const webhooks: Feature = {
  extensions: { 'project.settings': defineAsyncComponent(() => import('./ProjectWebhooks.vue')) },
  commands: () => import('./commands.ts'),
};
