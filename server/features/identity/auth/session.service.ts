import { v4 as newRandomId } from 'uuid';
import type { Context } from '#platform/context';
import { signal, topics } from '#platform/database/signals';
import { allOf, sql } from '#platform/database/sql';
import { ensure, forbidden, found, unauthenticated } from '#platform/errors';
import { loadUser, type User } from '#features/identity/users';
import { deviceOf } from './device.ts';
import { Session } from './session.entity.ts';
import { expiryOf, isSessionActive } from './session-expiry.ts';
import { sessionIdOfRefreshToken, signRefreshToken, signToken } from './tokens.ts';

export interface SignedIn {
  token: string;
  refreshToken: string;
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

    await db.rows(
      sql`delete from user_sessions s where s.user_id = ${user.id} and not ${isSessionActive(ctx)}`,
    );
    const times = { createdAt: now, expiresAt: expiryOf(ctx), refreshedAt: now };
    await em.insert(Session, { id, userId: user.id, ...times, ...deviceOf(userAgent) });
  });
  return signInAs(ctx, user, id);
}

/** Extends the sign-in behind the request. */
export const refreshSession = (ctx: Context): Promise<SignedIn> => extendSession(ctx, sessionOf(ctx));

/** Extends the sign-in that the token names. The token stays good, as tabs share it and replies get lost. */
export async function renewSession(ctx: Context, refreshToken: string): Promise<SignedIn> {
  const id = sessionIdOfRefreshToken(ctx, refreshToken);
  ensure(id !== undefined, unauthenticated);
  return extendSession(ctx, id);
}

/** It stays the same sign-in, so that other tabs keep working and one sign-out ends all of its tokens. */
async function extendSession(ctx: Context, id: string): Promise<SignedIn> {
  const [session] = await ctx.transaction(({ db, now }) =>
    db.rows<Pick<Session, 'userId'>>(sql`
      update user_sessions s set expires_at = ${expiryOf(ctx)}, refreshed_at = ${now}
      from users u
      where s.id = ${id} and ${isSessionActive(ctx)} and u.id = s.user_id and u.deactivated_at is null
      returning s.user_id as "userId"`),
  );
  ensure(session !== undefined, unauthenticated);
  return signInAs(ctx, found(await loadUser(ctx, session.userId)), id);
}

function signInAs(ctx: Context, user: User, sessionId: string): SignedIn {
  ctx.signIn({ id: user.id, timeZone: user.timeZone, sessionId });
  return { user, token: signToken(ctx, user, sessionId), refreshToken: signRefreshToken(ctx, sessionId) };
}

/** Ends a person's sign-ins, all by default, and closes their sockets. Returns how many were still good. */
export function endSessions(
  ctx: Context,
  userId: string,
  { only, except }: { only?: string; except?: string } = {},
): Promise<number> {
  const which = allOf(sql`user_id = ${userId}`, only && sql`id = ${only}`, except && sql`id <> ${except}`);
  return ctx.transaction(async ({ db }) => {
    const ended = await db.rows<{ wasActive: boolean }>(
      sql`delete from user_sessions s where ${which} returning ${isSessionActive(ctx)} as "wasActive"`,
    );
    await db.rows(signal(topics.credentials(userId)));
    return ended.filter(({ wasActive }) => wasActive).length;
  });
}

/** The sign-in behind the request. */
export function sessionOf({ actor }: Context): string {
  ensure(actor.sessionId !== undefined);
  return actor.sessionId;
}
