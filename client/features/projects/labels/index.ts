import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const labels: Feature = {
  extensions: { 'project.settings': defineAsyncComponent(() => import('./LabelSettings.vue')) },
  typePolicies: { Project: { fields: { labels: { merge: false } } } },
};

export { default as LabelChips } from './LabelChips.vue';
export { useLabels } from './useLabels.ts';
