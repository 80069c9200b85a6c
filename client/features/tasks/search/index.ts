import { Search } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';
import SearchLink from './SearchLink.vue';

export const search: Feature = {
  routes: [
    {
      parent: 'shell',
      name: 'search',
      path: 'search',
      component: () => import('./SearchPage.vue'),
      meta: { place: { label: 'common.search', icon: Search, keys: ['/'] } },
    },
  ],
  extensions: { 'sidebar.top': SearchLink },
};

export { useTaskSearch } from './useTaskSearch.ts';
