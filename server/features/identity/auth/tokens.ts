import type { KeyObject } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { LRUCache } from 'lru-cache';
import type { Context } from '#platform/context';
import { isUuid } from '#platform/validation';
import type { User } from '#features/identity/users';

export const TOKEN_LIFETIME_SECONDS = 24 * 60 * 60;
const ISSUER = 'taskflow';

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
  try {
    const claims = jwt.verify(token, key, {
      algorithms: ['HS256'],
      issuer: ISSUER,
      clockTimestamp: now,
    }) as jwt.JwtPayload;
    if (!claims.jti || !isUuid(claims.jti)) return undefined;
    verified.set(token, { key, claims });
    return claims.jti;
  } catch {
    return undefined;
  }
}
