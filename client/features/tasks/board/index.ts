import { SquareKanban } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';

export const board: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.board',
      path: 'board',
      component: () => import('./BoardPage.vue'),
      meta: { tab: { label: 'board.title', icon: SquareKanban, order: 20 } },
    },
  ],
  changeKinds: async () => (await import('./move.ts')).kinds,
  commands: () => import('./commands.ts'),
};
