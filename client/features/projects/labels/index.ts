import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import { creation } from './creation.ts';

export const labels: Feature = {
  extensions: { 'project.settings': defineAsyncComponent(() => import('./LabelSettings.vue')) },
  changeKinds: () => [creation],
  typePolicies: { Project: { fields: { labels: { merge: false } } } },
  commands: () => import('./commands.ts'),
};

export { default as LabelChips } from './LabelChips.vue';
export { dotOf, useLabels } from './useLabels.ts';
