import type { Context } from '#platform/context';
import { signal, topics } from '#platform/database/signals';
import { type Sql, sql } from '#platform/database/sql';
import { enqueue } from '#platform/jobs/job';
import { canSendMail } from '#platform/mail/send';
import { maySee } from '#features/projects/projects';
import { mailNotifications } from './mail.job.ts';

/** What a person has one notification for, as in the index `notifications_once`. */
const TOLD_OF = sql`
  told.task_id, told.user_id, told.comment_id, told.due_date, told.reason = 'mentioned' and told.comment_id is null`;

/**
 * Notifies those of `candidates` who are active, may see the task and are not the actor. Call it in a transaction:
 * all that a person is told in one goes into one mail.
 *
 * `candidates` selects a user's id, a task's id, a reason, a comment's id and a due date. What a person was told
 * before is passed over, unless the task is assigned to them anew or a text has come to mention them.
 */
export async function notify(ctx: Context, candidates: Sql): Promise<void> {
  const actorId = ctx.isSignedIn ? ctx.actor.id : null;
  const mailId = canSendMail(ctx) ? ctx.changeId : undefined;

  const notified = await ctx.db.rows<{ userId: string; hasMail: boolean }>(sql`
    with written as (
      insert into notifications as n (id, user_id, task_id, reason, comment_id, due_date, actor_id, created_at, mail_id)
      select distinct on (${TOLD_OF})
        gen_random_uuid(), told.*, ${actorId}::uuid, ${ctx.now}::timestamptz, ${mailId}::uuid
      from (${candidates}) as told (user_id, task_id, reason, comment_id, due_date)
        join users u on u.id = told.user_id join tasks t on t.id = told.task_id join projects p on p.id = t.project_id
      where u.id is distinct from ${actorId} and u.deactivated_at is null and ${maySee(sql`u.id`)}
      order by ${TOLD_OF}, told.reason = 'mentioned' desc
      on conflict (task_id, user_id, comment_id, due_date, (reason = 'mentioned' and comment_id is null)) do update
        set reason = excluded.reason, actor_id = excluded.actor_id, created_at = excluded.created_at,
          mail_id = excluded.mail_id, read_at = null, snoozed_until = null, dismissed_at = null
        where excluded.reason = 'assigned'
          or (excluded.reason = 'mentioned' and (n.reason = 'commented' or n.comment_id is null))
      returning user_id)
    select user_id as "userId",
      -- Sees only what was there before this statement, such as another project's part of a bulk change.
      exists (select from notifications n where n.mail_id = ${mailId} and n.user_id = written.user_id) as "hasMail"
    from written group by user_id`);

  await wakeInboxes(ctx, notified);
  if (!mailId) return;
  const mails = notified.filter(({ hasMail }) => !hasMail).map(({ userId }) => ({ userId, mailId }));
  await enqueue(ctx, mailNotifications, mails);
}

export async function wakeInboxes(ctx: Context, owners: { userId: string }[]): Promise<void> {
  if (owners.length > 0) await ctx.db.rows(signal(...owners.map(({ userId }) => topics.inbox(userId))));
}
