import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const attachments: Feature = {
  extensions: {
    'task.part': defineAsyncComponent(() => import('./TaskAttachments.vue')),
    'composer.field': defineAsyncComponent(() => import('./NewTaskImages.vue')),
  },
  changeKinds: async () => (await import('./changes.ts')).kinds,
  typePolicies: { Task: { fields: { attachments: { merge: false } } } },
};
