import type { Feature } from '#platform/feature';
import { revocations } from '#features/identity/admin';
import { CalendarFeed } from './calendar-feed.entity.ts';
import { CalendarFeedResolver } from './calendar-feed.resolver.ts';
import { calendarFeedRoutes } from './calendar-feed.routes.ts';
import { revokeFeedOf } from './calendar-feed.service.ts';

export const calendarFeed: Feature = {
  entities: [CalendarFeed],
  resolvers: [CalendarFeedResolver],
  routes: calendarFeedRoutes,
  extensions: [revocations.add(revokeFeedOf)],
};
