import { differenceBy } from 'es-toolkit';
import type { Context } from '#platform/context';
import { joinSql, type Sql, sql } from '#platform/database/sql';
import { type Comment, settleDescriptionMentions } from '#features/discussion/comments';
import { watchersOfTask } from '#features/discussion/watchers';
import type { Draft, ProjectChange } from '#features/projects/projects';
import { notify, wakeInboxes } from './notify.ts';

/** Runs no statement for a change that is news to nobody. */
export async function notifyOfEvents(change: ProjectChange, events: Draft[]): Promise<void> {
  const { ctx } = change;
  const news = events.filter((event) => isNews(ctx, event));
  const said = news.filter(({ type }) => type === 'comment.created' || type === 'comment.updated');
  const texts = [...said.map(mentionsOfComment), ...(await settleDescriptionMentions(change, news))];
  const candidates = [assignees(ctx, news), mentioned(texts), watchers(said)].filter(
    (each) => each !== undefined,
  );
  if (candidates.length > 0) await notify(ctx, joinSql(candidates, ' union all '));
  await wakeThoseWithNotificationsOf(ctx, events);
}

/** A duplicate is no news, and neither is a task or a comment that is brought in with a date of its own. */
const isNews = ({ now }: Context, { after: { createdAt, originalId } }: Draft): boolean =>
  !originalId && (createdAt === undefined || Number(createdAt) === Number(now));

function assignees({ actor }: Context, events: Draft[]): Sql | undefined {
  const taskIds = events
    .filter(
      ({ type, after }) => type.startsWith('task.') && after.assigneeId && after.assigneeId !== actor.id,
    )
    .map(({ subjectId }) => subjectId);
  if (taskIds.length === 0) return undefined;
  return sql`select assignee_id, id, 'assigned', null::uuid, null::date from tasks where id = any(${taskIds})`;
}

/** Whom a comment, or else the task's description, mentions before and after an edit. */
interface Text {
  taskId: string | null;
  commentId?: string;
  before?: Comment['mentions'];
  after?: Comment['mentions'];
}

const mentionsOfComment = ({ subjectId, taskId, before, after }: Draft): Text => ({
  taskId,
  commentId: subjectId,
  before: before?.mentions as Text['before'],
  after: after.mentions as Text['after'],
});

function mentioned(texts: Text[]): Sql | undefined {
  const rows = texts.flatMap(({ taskId, commentId, before = [], after = [] }) =>
    differenceBy(after, before, ({ userId }) => userId).map(({ userId }) => ({
      person: userId,
      task: taskId,
      comment: commentId,
    })),
  );
  if (rows.length === 0) return undefined;
  return sql`
    select person, task, 'mentioned', comment, null::date
    from jsonb_to_recordset(${JSON.stringify(rows)}) as mention (person uuid, task uuid, comment uuid)`;
}

function watchers(said: Draft[]): Sql | undefined {
  const commentIds = said.filter(({ type }) => type === 'comment.created').map(({ subjectId }) => subjectId);
  if (commentIds.length === 0) return undefined;
  return sql`
    select watcher.id, t.id, 'commented', c.id, null::date
    from comments c join tasks t on t.id = c.task_id cross join lateral ${watchersOfTask} watcher (id)
    where c.id = any(${commentIds})`;
}

const SHOWN_IN_INBOX = [
  'task.deleted',
  'task.restored',
  'task.transferred_in',
  'comment.updated',
  'comment.deleted',
  'comment.restored',
];

/** These hide a notification, bring it back or change its words, without writing to it. */
async function wakeThoseWithNotificationsOf(ctx: Context, events: Draft[]): Promise<void> {
  const ids = events.filter(({ type }) => SHOWN_IN_INBOX.includes(type)).map(({ subjectId }) => subjectId);
  if (ids.length === 0) return;
  const owners = await ctx.db.rows<{ userId: string }>(sql`
    select distinct user_id as "userId" from notifications where task_id = any(${ids}) or comment_id = any(${ids})`);
  await wakeInboxes(ctx, owners);
}
