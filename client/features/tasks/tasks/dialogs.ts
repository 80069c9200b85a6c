import { onDemand } from '@/shared/loading.ts';

// Not the dialog for a new task: a phone's keyboard and an input method need its field at once.
export const FieldDialog = onDemand(() => import('./selection/FieldDialog.vue'));
export const LabelList = onDemand(() => import('./labels/LabelList.vue'));
