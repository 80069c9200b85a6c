import { columnsOf } from '#platform/database/columns';
import { type Sql, sql } from '#platform/database/sql';
import { visibleTo } from '#features/projects/projects';
import { Notification } from './notification.entity.ts';

export const notificationColumns = columnsOf(Notification, 'n');

/** `notifications n`, each with its `tasks t`. */
export const withTasks = sql`notifications n join tasks t on t.id = n.task_id`;

/** The read policy, as a condition on `withTasks`: the person's own, while they may see what it is about. */
export const isShownTo = (userId: string): Sql => sql`
  n.user_id = ${userId} and t.trashed_at is null
  and t.project_id in (select p.id from projects p where ${visibleTo(userId)})
  and not exists (select from comments c where c.id = n.comment_id and c.trashed_at is not null)`;

/** Holds for a row of `notifications n` that is neither dismissed nor snoozed. */
export const isInInbox = sql`n.dismissed_at is null and n.snoozed_until is null`;
