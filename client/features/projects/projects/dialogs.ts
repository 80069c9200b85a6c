import { onDemand } from '@/shared/loading.ts';

export const NewProjectDialog = onDemand(() => import('./NewProjectDialog.vue'));
