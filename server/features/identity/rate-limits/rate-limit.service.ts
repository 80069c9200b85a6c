import ipaddr from 'ipaddr.js';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { RateLimited } from '#platform/errors';
import { digestOf } from '#platform/secret-tokens';

export interface Limit {
  /** What is tried, and by or on whom. It is stored as a digest. */
  key: string[];
  attempts: number;
}

const WINDOW_MS = 5 * 60_000;

/** Where the request came from. One subscriber has a whole /64 of IPv6 addresses to choose from. */
export function networkOf({ address = '' }: Context): string {
  if (!ipaddr.isValid(address)) return '';
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join() : parsed.toString();
}

const digestOfKey = ({ key }: Limit): string => digestOf(JSON.stringify(key));

/**
 * Refuses with RATE_LIMITED past any of the limits. Give the narrowest first: what it refuses does not count
 * against the others. The count goes through the pool, so that no rollback takes it back. Call it outside a transaction.
 */
export async function countAttempt(ctx: Context, ...limits: Limit[]): Promise<void> {
  if (!ctx.runtime.settings.RATE_LIMIT) return;
  for (const limit of limits) {
    const [count] = await ctx.runtime.db.rows<{ attempts: number; endsAt: Date }>(sql`
      insert into rate_limits as known values (${digestOfKey(limit)}, 1, ${new Date(ctx.now.getTime() + WINDOW_MS)})
      on conflict (digest) do update set
        attempts = case when known.ends_at > ${ctx.now} then known.attempts + 1 else 1 end,
        ends_at = case when known.ends_at > ${ctx.now} then known.ends_at else excluded.ends_at end
      returning attempts, ends_at as "endsAt"`);
    if (count && count.attempts > limit.attempts)
      throw new RateLimited(Math.ceil((count.endsAt.getTime() - ctx.now.getTime()) / 1000));
  }
}

/** Counts first and gives back afterwards, so that guesses sent all at once are limited too. */
export async function countIfFailing<T>(
  ctx: Context,
  limits: Limit[],
  attempt: () => Promise<T>,
): Promise<T> {
  await countAttempt(ctx, ...limits);
  const result = await attempt();
  for (const limit of ctx.runtime.settings.RATE_LIMIT ? limits : [])
    await ctx.runtime.db.rows(
      sql`update rate_limits set attempts = attempts - 1 where digest = ${digestOfKey(limit)}`,
    );
  return result;
}
