import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';

export const references: Feature = {
  routes: [
    {
      parent: 'shell',
      path: 't/:identifier',
      component: () => import('./ShortAddressPage.vue'),
      props: true,
    },
  ],
  extensions: {
    'shell.overlay': afterFirstView(() => import('./CopyLinkAction.vue')),
    'markdown.content': defineAsyncComponent(() => import('./TextReferences.vue')),
  },
};
