import { Settings } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';
import SettingsLink from './SettingsLink.vue';

/** The person's own settings. A feature adds a page as a route with `parent: 'settings'` and a `meta.tab`. */
export const settings: Feature = {
  routes: [
    {
      parent: 'shell',
      name: 'settings',
      path: 'settings',
      component: () => import('./SettingsPage.vue'),
      redirect: '/settings/profile',
      children: [],
      meta: { place: { label: 'settings.own', icon: Settings, keys: ['g s'] } },
    },
  ],
  extensions: { 'sidebar.bottom': SettingsLink },
};
