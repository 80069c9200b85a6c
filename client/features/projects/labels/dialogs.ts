import { onDemand } from '@/shared/loading.ts';

export const LabelList = onDemand(() => import('./LabelList.vue'));
