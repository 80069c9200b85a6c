import { MAX_SNOOZE_DAYS } from '#common/limits';
import type { Context } from '#platform/context';
import { signal, topics } from '#platform/database/signals';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { ensure, found, invalid, notFound } from '#platform/errors';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { isUuid, searchOf } from '#platform/validation';
import { getTask, matchesTaskSearch } from '#features/tasks/tasks';
import type { Notification } from './notification.entity.ts';
import { isInInbox, isShownTo, notificationColumns, withTasks } from './notification.queries.ts';
import { endSnoozeAt } from './snooze.job.ts';

/** What is left out stays as it is. */
export interface NotificationEdit {
  read?: boolean | null;
  dismissed?: boolean | null;
  snoozedUntil?: Date | null;
}

/** A search keeps those of the tasks that it finds. */
export function listNotifications(
  ctx: Context,
  request: SearchRequest & { unread?: boolean | null; snoozed?: boolean | null },
): Connection<Notification> {
  const listing = {
    select: notificationColumns,
    from: withTasks,
    where: allOf(
      isShownTo(ctx.actor.id),
      request.snoozed ? sql`n.snoozed_until is not null` : isInInbox,
      request.unread != null && (request.unread ? sql`n.read_at is null` : sql`n.read_at is not null`),
      matchesTaskSearch(ctx, searchOf(request)),
    ),
    order: { name: 'newest', keys: [sql`n.created_at`, sql`n.id`], descending: true },
  };
  return new Connection(ctx, listing, request);
}

/** Yields the count at once, and whenever the inbox may have changed. Gaining or losing a project changes it too. */
export async function* followUnreadCount(ctx: Context): AsyncGenerator<number> {
  const { id } = ctx.actor;
  for await (const _ of ctx.runtime.signals.watch([topics.inbox(id), topics.work(id)], ctx.ended))
    yield await listNotifications(ctx, { unread: true }).totalCount;
}

export async function updateNotification(
  outer: Context,
  id: string,
  { read, dismissed, snoozedUntil }: NotificationEdit,
): Promise<Notification> {
  ensure(isUuid(id), notFound);
  if (snoozedUntil) ensureMaySnooze(outer, snoozedUntil, dismissed);
  const stamp = (column: Sql, isSet?: boolean | null): Sql =>
    isSet == null ? column : isSet ? sql`coalesce(${column}, ${outer.now})` : sql`null`;
  // Each of the two takes the place of the other.
  const until = dismissed ? null : snoozedUntil;
  const values = sql`
    read_at = ${stamp(sql`n.read_at`, read)},
    dismissed_at = ${stamp(sql`n.dismissed_at`, snoozedUntil ? false : dismissed)},
    snoozed_until = ${until === undefined ? sql`n.snoozed_until` : until}`;

  return outer.transaction(async (ctx) => {
    const notification = found((await update(ctx, sql`n.id = ${id}`, values))[0]);
    if (until) await endSnoozeAt(ctx, until);
    return notification;
  });
}

function ensureMaySnooze({ now }: Context, until: Date, dismissed?: boolean | null): void {
  const days = (until.getTime() - now.getTime()) / 86_400_000;
  ensure(days > 0, () => invalid({ snoozedUntil: 'cannot be in the past' }));
  ensure(days <= MAX_SNOOZE_DAYS, () => invalid({ snoozedUntil: 'must be at most a year ahead' }));
  ensure(!dismissed, () =>
    invalid({ snoozedUntil: 'cannot be set on a notification that is being dismissed' }),
  );
}

/** Returns how many were unread. */
export async function markAllRead(ctx: Context): Promise<number> {
  return (await markRead(ctx, sql`true`)).length;
}

/** Returns those that were unread. `upTo` spares any that came later. */
export async function markReadOfTask(
  ctx: Context,
  taskId: string,
  upTo?: Date | null,
): Promise<Notification[]> {
  const { id } = await getTask(ctx, taskId);
  return markRead(ctx, allOf(sql`n.task_id = ${id}`, upTo && sql`n.created_at <= ${upTo}`));
}

const markRead = (outer: Context, which: Sql): Promise<Notification[]> =>
  outer.transaction((ctx) =>
    update(ctx, allOf(which, isInInbox, sql`n.read_at is null`), sql`read_at = ${ctx.now}`),
  );

async function update({ db, actor }: Context, which: Sql, values: Sql): Promise<Notification[]> {
  const updated = await db.rows<Notification>(sql`
    update notifications n set ${values} from tasks t
    where t.id = n.task_id and ${which} and ${isShownTo(actor.id)} returning ${notificationColumns}`);
  if (updated.length > 0) await db.rows(signal(topics.inbox(actor.id)));
  return updated;
}
