import { CalendarDays } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';

export const calendarFeed: Feature = {
  routes: [
    {
      parent: 'settings',
      name: 'settings.calendar',
      path: 'calendar',
      component: () => import('./CalendarFeedPage.vue'),
      meta: { tab: { label: 'calendarFeed.title', icon: CalendarDays, order: 35 } },
    },
  ],
};
