import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const members: Feature = {
  extensions: { 'project.settings': defineAsyncComponent(() => import('./MembersSection.vue')) },
  typePolicies: { Member: { keyFields: ['projectId', 'userId'] } },
  commands: () => import('./commands.ts'),
};

export const RolePicker = defineAsyncComponent(() => import('./RolePicker.vue'));
