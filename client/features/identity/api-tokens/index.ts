import { KeyRound } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';

export const apiTokens: Feature = {
  routes: [
    {
      parent: 'settings',
      name: 'settings.tokens',
      path: 'tokens',
      component: () => import('./ApiTokensPage.vue'),
      meta: { tab: { label: 'apiTokens.title', icon: KeyRound, order: 40 } },
    },
  ],
  commands: () => import('./commands.ts'),
};
