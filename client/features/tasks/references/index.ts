import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';

export const references: Feature = {
  routes: [
    {
      parent: 'shell',
      path: 't/:identifier',
      component: () => import('./ShortAddressPage.vue'),
      props: true,
    },
  ],
  extensions: { 'markdown.content': defineAsyncComponent(() => import('./TextReferences.vue')) },
};
