import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import KeyboardHost from './KeyboardHost.vue';
import PaletteButton from './PaletteButton.vue';

export const keyboard: Feature = {
  extensions: {
    'shell.overlay': KeyboardHost,
    'sidebar.bottom': PaletteButton,
    'task.section': defineAsyncComponent(() => import('./RecentTaskKeeper.vue')),
  },
};
