import { z } from 'zod';
import type { Context } from '#platform/context';
import { signal, topics } from '#platform/database/signals';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { ensure, found, notFound } from '#platform/errors';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { isUuid, searchOf } from '#platform/validation';
import { matchesTaskSearch } from '#features/tasks/tasks';
import type { Notification } from './notification.entity.ts';
import { isShownTo, notificationColumns, withTasks } from './notification.queries.ts';

export const notificationUpdateInput = z.object({ read: z.boolean('must be true or false') });

/** A search keeps those of the tasks that it finds. */
export function listNotifications(
  ctx: Context,
  request: SearchRequest & { unread?: boolean | null },
): Connection<Notification> {
  const listing = {
    select: notificationColumns,
    from: withTasks,
    where: allOf(
      isShownTo(ctx.actor.id),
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

export async function markNotification(ctx: Context, id: string, read: boolean): Promise<Notification> {
  ensure(isUuid(id), notFound);
  const readAt = read ? sql`coalesce(n.read_at, ${ctx.now})` : sql`null`;
  return found((await mark(ctx, sql`n.id = ${id}`, readAt))[0]);
}

/** Returns how many were unread. */
export async function markAllRead(ctx: Context): Promise<number> {
  return (await mark(ctx, sql`n.read_at is null`, sql`${ctx.now}`)).length;
}

function mark(outer: Context, which: Sql, readAt: Sql): Promise<Notification[]> {
  return outer.transaction(async ({ db, actor }) => {
    const marked = await db.rows<Notification>(sql`
      update notifications n set read_at = ${readAt} from tasks t
      where t.id = n.task_id and ${which} and ${isShownTo(actor.id)} returning ${notificationColumns}`);
    if (marked.length > 0) await db.rows(signal(topics.inbox(actor.id)));
    return marked;
  });
}
