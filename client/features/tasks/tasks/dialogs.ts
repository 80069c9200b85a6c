import { onDemand } from '@/shared/loading.ts';

export const NewTaskForm = onDemand(() => import('./create/NewTaskForm.vue'));
export const FieldDialog = onDemand(() => import('./selection/FieldDialog.vue'));
export const LabelList = onDemand(() => import('./labels/LabelList.vue'));
