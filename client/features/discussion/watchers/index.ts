import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const watchers: Feature = {
  extensions: { 'task.action': defineAsyncComponent(() => import('./WatchToggle.vue')) },
  changeKinds: async () => (await import('./changes.ts')).kinds,
};
