import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const invitations: Feature = {
  routes: [
    {
      name: 'invitation',
      path: '/invitation',
      component: () => import('./InvitationPage.vue'),
      meta: { public: true },
    },
  ],
  extensions: { 'project.settings': defineAsyncComponent(() => import('./InvitationsSection.vue')) },
  commands: () => import('./commands.ts'),
};
