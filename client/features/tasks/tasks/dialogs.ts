import { onDemand } from '@/shared/loading.ts';

export const NewTaskForm = onDemand(() => import('./create/NewTaskForm.vue'));
export const FieldDialog = onDemand(() => import('./selection/FieldDialog.vue'));
export const FieldChoices = onDemand(() => import('./fields/FieldChoices.vue'));
export const TitleField = onDemand(() => import('./list/TitleField.vue'));
export const DisplayOptions = onDemand(() => import('./list/DisplayOptions.vue'));
