import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import SubtaskMarks from './SubtaskMarks.vue';

export const subtasks: Feature = {
  extensions: {
    'task.badge': SubtaskMarks,
    'task.property': defineAsyncComponent(() => import('./ParentProperty.vue')),
    'task.part': defineAsyncComponent(() => import('./SubtaskSection.vue')),
  },
};
