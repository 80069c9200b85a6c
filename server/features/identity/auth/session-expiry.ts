import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';

const idleMsOf = ({ runtime }: Context): number => runtime.settings.SESSION_IDLE_DAYS * 86_400_000;

/** When a sign-in that gets a token now ends, unless it is renewed. */
export const expiryOf = (ctx: Context): Date => new Date(ctx.now.getTime() + idleMsOf(ctx));

/**
 * Whether the row `user_sessions s` is still good. `expires_at` is not enough, as the setting may have been lowered
 * since it was written. A row with no `refreshed_at` expires within a day, which no setting undercuts.
 */
export function isSessionActive(ctx: Context): Sql {
  const idleSince = new Date(ctx.now.getTime() - idleMsOf(ctx));
  return sql`(s.expires_at > ${ctx.now} and (s.refreshed_at is null or s.refreshed_at > ${idleSince}))`;
}
