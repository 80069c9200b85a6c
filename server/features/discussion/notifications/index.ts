import type { Feature } from '#platform/feature';
import { followUps } from '#features/projects/projects';
import { InboxResolver } from './inbox.resolver.ts';
import { inboxRoutes } from './inbox.routes.ts';
import { MailPreferences } from './mail-preferences.entity.ts';
import { MailPreferencesResolver } from './mail-preferences.resolver.ts';
import { mailPreferencesRoutes } from './mail-preferences.routes.ts';
import { mailNotifications } from './mail.job.ts';
import { Notification } from './notification.entity.ts';
import { notifyOfEvents } from './notify-of-events.ts';
import { purgeNotifications } from './purge.job.ts';
import { remindOfDueTasks } from './remind.job.ts';
import { endSnoozes } from './snooze.job.ts';

export const notifications: Feature = {
  entities: [Notification, MailPreferences],
  resolvers: [InboxResolver, MailPreferencesResolver],
  routes: [...inboxRoutes, ...mailPreferencesRoutes],
  jobs: [mailNotifications, remindOfDueTasks, endSnoozes, purgeNotifications],
  extensions: [followUps.add(notifyOfEvents)],
};

export { markAllRead } from './inbox.service.ts';
