import { v4 as newRandomId } from 'uuid';
import type { Context } from '#platform/context';
import { signal, topics } from '#platform/database/signals';
import { allOf, sql } from '#platform/database/sql';
import { ensure, forbidden, found, unauthenticated } from '#platform/errors';
import { loadUser, type User } from '#features/identity/users';
import { deviceOf } from './device.ts';
import { Session } from './session.entity.ts';
import { signToken, TOKEN_LIFETIME_SECONDS } from './tokens.ts';

export interface SignedIn {
  token: string;
  user: User;
}

/** `user` holds the hash of the password that the person has just proved to know. */
export async function startSession(ctx: Context, user: User): Promise<SignedIn> {
  const id = newRandomId();
  await ctx.transaction(async ({ db, now, userAgent }, em) => {
    // The lock keeps a sign-in from slipping past a change of password or a deactivation that is ending them all.
    const [current] = await db.rows<Pick<User, 'deactivatedAt'>>(sql`
      select deactivated_at as "deactivatedAt" from users
      where id = ${user.id} and password_hash = ${user.passwordHash} for share`);
    ensure(current !== undefined, unauthenticated);
    ensure(current.deactivatedAt === null, () => forbidden('this account is deactivated'));

    await em.nativeDelete(Session, { userId: user.id, expiresAt: { $lte: now } });
    const times = { createdAt: now, expiresAt: expiryOf(ctx), refreshedAt: null };
    await em.insert(Session, { id, userId: user.id, ...times, ...deviceOf(userAgent) });
  });
  ctx.signIn({ id: user.id, timeZone: user.timeZone, sessionId: id });
  return { user, token: signToken(ctx, user, id) };
}

/** Extends the same sign-in, so that other tabs keep working and one sign-out ends all of its tokens. */
export async function refreshSession(ctx: Context): Promise<SignedIn> {
  const id = sessionOf(ctx);
  const extended = await ctx.transaction((_, em) =>
    em.nativeUpdate(Session, { id }, { expiresAt: expiryOf(ctx), refreshedAt: ctx.now }),
  );
  ensure(extended === 1, unauthenticated);
  const user = found(await loadUser(ctx, ctx.actor.id));
  return { user, token: signToken(ctx, user, id) };
}

/** Ends a person's sign-ins, all by default, and closes their sockets. Returns how many were still good. */
export function endSessions(
  ctx: Context,
  userId: string,
  { only, except }: { only?: string; except?: string } = {},
): Promise<number> {
  const which = allOf(sql`user_id = ${userId}`, only && sql`id = ${only}`, except && sql`id <> ${except}`);
  return ctx.transaction(async ({ db, now }) => {
    const ended = await db.rows<Pick<Session, 'expiresAt'>>(
      sql`delete from user_sessions where ${which} returning expires_at as "expiresAt"`,
    );
    await db.rows(signal(topics.credentials(userId)));
    return ended.filter(({ expiresAt }) => expiresAt > now).length;
  });
}

/** The sign-in behind the request. */
export function sessionOf({ actor }: Context): string {
  ensure(actor.sessionId !== undefined);
  return actor.sessionId;
}

const expiryOf = ({ now }: Context): Date => new Date(now.getTime() + TOKEN_LIFETIME_SECONDS * 1000);
