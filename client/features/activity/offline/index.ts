import { defineAsyncComponent, type FunctionalComponent, h } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { afterFirstView } from '@/shared/loading.ts';
import { entries } from '@/shared/outbox/store.ts';

const WaitingMark = defineAsyncComponent(() => import('./outbox/WaitingMark.vue'));

/** The outbox is nearly always empty, and then a row mounts nothing. */
const badge: FunctionalComponent<{ task: TaskSummaryFragment }> = ({ task }) =>
  entries.value.some(({ taskIds }) => taskIds.includes(task.id)) ? h(WaitingMark, { task }) : null;

export const offline: Feature = {
  extensions: {
    'shell.status': afterFirstView(() => import('./StatusBar.vue')),
    'shell.overlay': afterFirstView(() => import('./device/DeviceKeeper.vue')),
    'task.notice': defineAsyncComponent(() => import('./outbox/TaskRefusals.vue')),
    'task.badge': badge,
  },
};
