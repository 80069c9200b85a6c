import type { Context } from '#platform/context';
import { allOf, sql } from '#platform/database/sql';
import { ensure, notFound } from '#platform/errors';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { matchesSearch } from '#platform/text/search';
import { isUuid, searchOf } from '#platform/validation';
import { endSessions, isSessionActive, sessionOf } from '#features/identity/auth';
import type { SignIn } from './account.types.ts';

export function listSignIns(ctx: Context, request: SearchRequest): Connection<SignIn> {
  const isCurrent = sql`(s.id = ${sessionOf(ctx)})`;
  const listing = {
    select: sql`
      s.id, s.browser, s.system, s.created_at as "createdAt", ${isCurrent} as "isCurrent",
      coalesce(s.refreshed_at, s.created_at) as "lastActiveAt"`,
    from: sql`user_sessions s`,
    where: allOf(
      sql`s.user_id = ${ctx.actor.id} and ${isSessionActive(ctx)}`,
      matchesSearch(sql`lower(concat_ws(' ', s.browser, s.system))`, searchOf(request)),
    ),
    order: { name: 'newest', keys: [isCurrent, sql`s.created_at`, sql`s.id`], descending: true },
  };
  return new Connection(ctx, listing, request);
}

export async function endSignIn(ctx: Context, id: string): Promise<number> {
  const count = isUuid(id) ? await endSessions(ctx, ctx.actor.id, { only: id }) : 0;
  ensure(count > 0, notFound);
  return count;
}

export const endOtherSignIns = (ctx: Context): Promise<number> =>
  endSessions(ctx, ctx.actor.id, { except: sessionOf(ctx) });
