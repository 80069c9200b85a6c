import { CalendarDays } from '@lucide/vue';
import type { Feature } from '@/shared/feature.ts';

const meta = { tab: { label: 'calendar.title', icon: CalendarDays, order: 30 } };

export const calendar: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.calendar',
      path: 'calendar',
      component: () => import('./ProjectCalendar.vue'),
      meta,
    },
    {
      parent: 'my-tasks',
      name: 'my-tasks.calendar',
      path: 'calendar',
      component: () => import('./MyCalendar.vue'),
      meta,
    },
  ],
};

export { DAYS_BY_KEY, daysOf, earlierOf, laterOf, type Span, weekStartOf } from './days.ts';
export { default as PeriodBar } from './PeriodBar.vue';
export { reschedule } from './reschedule.ts';
export { undatedList } from './undated.ts';
export { type Period, usePeriod } from './usePeriod.ts';
