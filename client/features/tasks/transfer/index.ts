import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';

export const transfer: Feature = {
  extensions: { 'shell.overlay': afterFirstView(() => import('./TransferAction.vue')) },
};
