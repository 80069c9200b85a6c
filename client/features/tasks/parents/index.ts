import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';

export const parents: Feature = {
  extensions: { 'shell.overlay': afterFirstView(() => import('./ParentActions.vue')) },
};
