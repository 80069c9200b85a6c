import { defineAsyncComponent } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';

/** Keeps the cache in step with its `project` for as long as it is mounted. */
const LiveProject = afterFirstView(() => import('./LiveProject.vue'));

export const live: Feature = {
  extensions: {
    'shell.overlay': afterFirstView(() => import('./LiveConnection.vue')),
    'project.scope': LiveProject,
    'project.linked': LiveProject,
    'task.section': defineAsyncComponent(() => import('./LiveTask.vue')),
  },
};

export { applyEvents, isSweeping, MAX_REPLAY } from './events.ts';
