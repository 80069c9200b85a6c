import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const stats: Feature = {
  extensions: { 'project.overview': defineAsyncComponent(() => import('./ProjectStats.vue')) },
  typePolicies: { ProjectStats: { merge: true } },
};
