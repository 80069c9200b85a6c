import { ShieldCheck, UserRound } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';
import PreferenceKeeper from './PreferenceKeeper.vue';

export const accounts: Feature = {
  routes: [
    {
      parent: 'settings',
      name: 'settings.profile',
      path: 'profile',
      component: () => import('./ProfilePage.vue'),
      meta: { tab: { label: 'accounts.profile', icon: UserRound, order: 10 } },
    },
    {
      parent: 'settings',
      name: 'settings.security',
      path: 'security',
      component: () => import('./SecurityPage.vue'),
      meta: { tab: { label: 'accounts.security', icon: ShieldCheck, order: 20 } },
    },
  ],
  extensions: { 'shell.overlay': PreferenceKeeper },
  commands: () => import('./commands.ts'),
};
