import { defineAsyncComponent } from 'vue';
import { pagedField } from '@/shared/api/paging.ts';
import type { Feature } from '@/shared/feature.ts';

export const comments: Feature = {
  extensions: { 'task.section': defineAsyncComponent(() => import('./TaskComments.vue')) },
  changeKinds: async () => (await import('./changes.ts')).kinds,
  typePolicies: {
    Task: { fields: { comments: pagedField() } },
    Comment: { fields: { mentions: { merge: false } } },
  },
};
