import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import RepeatMark from './RepeatMark.vue';

export const repeats: Feature = {
  extensions: {
    'task.badge': RepeatMark,
    'task.property': defineAsyncComponent(() => import('./RepeatProperty.vue')),
  },
};
