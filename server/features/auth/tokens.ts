import jwt from 'jsonwebtoken';
import type { Context } from '../../platform/context.ts';
import { isUuid } from '../../platform/validation.ts';
import type { User } from '../users/index.ts';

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

/** The sign-in that a genuine, unexpired token names. No other claim is relied on. */
export function sessionIdOf(ctx: Context, token: string): string | undefined {
  try {
    const { jti } = jwt.verify(token, ctx.runtime.tokenKey, {
      algorithms: ['HS256'],
      issuer: ISSUER,
      clockTimestamp: secondsOf(ctx.now),
    }) as jwt.JwtPayload;
    return jti && isUuid(jti) ? jti : undefined;
  } catch {
    return undefined;
  }
}
