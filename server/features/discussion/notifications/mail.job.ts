import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import type { Job } from '#platform/jobs/job';
import { sendMail } from '#platform/mail/send';
import { loadUser } from '#features/identity/users';
import { letterAbout } from './letter.ts';
import { readMailPreferences } from './mail-preferences.service.ts';
import { type Notification, REASONS } from './notification.entity.ts';
import { isInInbox, isShownTo, notificationColumns, withTasks } from './notification.queries.ts';

interface Mail {
  userId: string;
  mailId: string;
}

/** Sends one person, in one mail, what they were told in one transaction. Once it is sent, a repeat finds nothing. */
export const mailNotifications: Job<Mail> = {
  name: 'mail-notifications',
  // A mail server that hangs must not take every worker from the other jobs.
  groupOf: () => 'mail-notifications',
  async run(ctx, mail) {
    const [user, news] = await Promise.all([loadUser(ctx, mail.userId), stillNews(ctx, mail)]);
    if (user && !user.deactivatedAt && news.length > 0)
      await sendMail(ctx, await letterAbout(ctx, user, news));
    await ctx.db.rows(
      sql`update notifications set mail_id = null where mail_id = ${mail.mailId} and user_id = ${mail.userId}`,
    );
  },
};

/** A mail may have waited for days, so the rights, the preferences and the task are read as they are now. */
async function stillNews(ctx: Context, { userId, mailId }: Mail): Promise<Notification[]> {
  const preferences = await readMailPreferences(ctx, userId);
  return ctx.db.rows(sql`
    select ${notificationColumns} from ${withTasks}
    where n.mail_id = ${mailId} and ${isShownTo(userId)} and ${isInInbox} and n.read_at is null
      and n.reason = any(${REASONS.filter((reason) => preferences[reason])})
      and (n.reason <> 'assigned' or t.assignee_id = n.user_id)
      and (n.reason <> 'due' or (t.due_date = n.due_date and t.status <> 'done'))
    order by t.project_id, t.number`);
}
