import { defineAsyncComponent, type FunctionalComponent, h } from 'vue';
import type { Feature } from '@/shared/feature.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { afterFirstView } from '@/shared/loading.ts';

const BlockedMark = defineAsyncComponent(() => import('./BlockedMark.vue'));

/** Most rows have no links, and so load and mount nothing. */
const badge: FunctionalComponent<{ task: TaskSummaryFragment }> = ({ task }) =>
  task.blockedBy.length > 0 ? h(BlockedMark, { task }) : null;

export const dependencies: Feature = {
  extensions: {
    'task.badge': badge,
    'shell.overlay': afterFirstView(() => import('./RestoredBlockers.vue')),
  },
  lastExtensions: { 'task.part': defineAsyncComponent(() => import('./TaskLinks.vue')) },
  changeKinds: async () => (await import('./links.ts')).kinds,
  typePolicies: { Task: { fields: { blockedBy: { merge: false }, blocks: { merge: false } } } },
};
