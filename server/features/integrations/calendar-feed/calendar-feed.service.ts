import { todayOf } from '#platform/calendar';
import { publicUrlOf } from '#platform/config/settings';
import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { found } from '#platform/errors';
import { digestOf, newSecret } from '#platform/secret-tokens';
import { visibleTo } from '#features/projects/projects';
import { isListed } from '#features/tasks/tasks';
import { CalendarFeed } from './calendar-feed.entity.ts';
import type { DueTask } from './icalendar.ts';

export const FEED_PATH = '/api/calendar-feed/tasks.ics';
const MAX_ENTRIES = 1000;
const USE_RECORDED_EVERY_MS = 60_000;

const feedColumns = columnsOf(CalendarFeed, 'f');

export async function findFeed({ db, actor }: Context): Promise<CalendarFeed | undefined> {
  const [feed] = await db.rows<CalendarFeed>(
    sql`select ${feedColumns} from calendar_feeds f where f.user_id = ${actor.id}`,
  );
  return feed;
}

/** A person has one feed, so this ends any earlier URL. */
export async function createFeed(ctx: Context): Promise<{ calendarFeed: CalendarFeed; url: string }> {
  const token = newSecret('tfc_');
  const [feed] = await ctx.transaction(({ db }) =>
    db.rows<CalendarFeed>(sql`
    insert into calendar_feeds as f (user_id, digest, created_at) values (${ctx.actor.id}, ${digestOf(token)}, ${ctx.now})
    on conflict (user_id) do update set digest = excluded.digest, created_at = excluded.created_at, last_used_at = null
    returning ${feedColumns}`),
  );
  // The token is in the query string, which the request log leaves out.
  return {
    calendarFeed: found(feed),
    url: `${publicUrlOf(ctx.runtime.settings)}${FEED_PATH}?token=${token}`,
  };
}

/** Returns the feed that it ended, if there was one. */
export async function revokeFeedOf(ctx: Context, userId: string): Promise<CalendarFeed | undefined> {
  const [feed] = await ctx.transaction(({ db }) =>
    db.rows<CalendarFeed>(
      sql`delete from calendar_feeds f where f.user_id = ${userId} returning ${feedColumns}`,
    ),
  );
  return feed;
}

/** What the token's owner has open and may see. Where there are too many, those due nearest to today. */
export async function readFeed(ctx: Context, token: string): Promise<DueTask[]> {
  const actor = await admit(ctx, token);
  return ctx.db.rows<DueTask>(sql`
    select t.id, t.title, t.due_date as "dueDate", t.updated_at as "updatedAt", t.version,
      p.id as "projectId", p.name as "projectName", p.key || '-' || t.number as identifier
    from tasks t join projects p on p.id = t.project_id
    where t.assignee_id = ${actor.id} and t.due_date is not null and t.status <> 'done' and ${isListed}
      and p.archived_at is null and t.project_id in (select p.id from projects p where ${visibleTo(actor.id)})
    order by abs(t.due_date - ${todayOf({ actor, now: ctx.now })}::date), t.id limit ${MAX_ENTRIES}`);
}

/** Finds the token's owner, and notes the use. */
async function admit({ db, now }: Context, token: string): Promise<{ id: string; timeZone: string }> {
  const digest = digestOf(token);
  const [row] = await db.rows<{ id: string; timeZone: string; lastUsedAt: Date | null }>(sql`
    select u.id, u.time_zone as "timeZone", f.last_used_at as "lastUsedAt"
    from calendar_feeds f join users u on u.id = f.user_id and u.deactivated_at is null
    where f.digest = ${digest}`);
  const owner = found(row);
  if (now.getTime() - (owner.lastUsedAt?.getTime() ?? 0) >= USE_RECORDED_EVERY_MS)
    await db.rows(sql`update calendar_feeds set last_used_at = ${now} where digest = ${digest}`);
  return owner;
}
