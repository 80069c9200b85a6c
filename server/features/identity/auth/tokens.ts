import type { KeyObject } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { LRUCache } from 'lru-cache';
import type { Context } from '#platform/context';
import { isUuid } from '#platform/validation';
import type { User } from '#features/identity/users';

const TOKEN_LIFETIME_SECONDS = 24 * 60 * 60;
const ISSUER = 'taskflow';
/** Differs from `ISSUER`, so that neither kind of token passes as the other. */
const REFRESH_ISSUER = 'taskflow-refresh';

const secondsOf = (instant: Date): number => Math.floor(instant.getTime() / 1000);

export function signToken(ctx: Context, user: User, sessionId: string): string {
  return jwt.sign({ user_id: user.id, email: user.email, iat: secondsOf(ctx.now) }, ctx.runtime.tokenKey, {
    algorithm: 'HS256',
    issuer: ISSUER,
    subject: user.id,
    jwtid: sessionId,
    expiresIn: TOKEN_LIFETIME_SECONDS,
  });
}

/** Spares checking a signature twice. The sign-in's row is still read every time. */
const verified = new LRUCache<string, { key: KeyObject; claims: jwt.JwtPayload }>({ max: 5000 });

/** The sign-in that a genuine, unexpired token names. No other claim is relied on. */
export function sessionIdOf(ctx: Context, token: string): string | undefined {
  const [key, now, known] = [ctx.runtime.tokenKey, secondsOf(ctx.now), verified.get(token)];
  if (known?.key === key && now < (known.claims.exp ?? 0)) return known.claims.jti;
  const claims = claimsOf(ctx, token, ISSUER);
  if (!claims?.jti || !isUuid(claims.jti)) return undefined;
  verified.set(token, { key, claims });
  return claims.jti;
}

/** It has no expiry of its own: it is good for as long as its sign-in is. */
export function signRefreshToken(ctx: Context, sessionId: string): string {
  return jwt.sign({ iat: secondsOf(ctx.now) }, ctx.runtime.tokenKey, {
    algorithm: 'HS256',
    issuer: REFRESH_ISSUER,
    subject: sessionId,
  });
}

/** The sign-in that a genuine refresh token names. */
export function sessionIdOfRefreshToken(ctx: Context, token: string): string | undefined {
  const id = claimsOf(ctx, token, REFRESH_ISSUER)?.sub;
  return id && isUuid(id) ? id : undefined;
}

function claimsOf({ runtime, now }: Context, token: string, issuer: string): jwt.JwtPayload | undefined {
  try {
    return jwt.verify(token, runtime.tokenKey, {
      algorithms: ['HS256'],
      issuer,
      clockTimestamp: secondsOf(now),
    }) as jwt.JwtPayload;
  } catch {
    return undefined;
  }
}
