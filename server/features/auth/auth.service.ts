import { v4 as newRandomId } from 'uuid';
import { z } from 'zod';
import type { Actor, Authenticate, Context } from '../../platform/context.ts';
import { sql } from '../../platform/database/sql.ts';
import { ensure, forbidden, found, unauthenticated } from '../../platform/errors.ts';
import { signal, topics } from '../../platform/events/signals.ts';
import { ExtensionPoint } from '../../platform/extension-point.ts';
import { parse, text } from '../../platform/validation.ts';
import {
  createUser,
  findUserByCredentials,
  loadUser,
  newUserInput,
  typedEmail,
  typedPassword,
  type User,
} from '../users/index.ts';
import { Session } from './session.entity.ts';
import { sessionIdOf, signToken, TOKEN_LIFETIME_SECONDS } from './tokens.ts';

export const loginInput = z.object({ email: typedEmail, password: typedPassword });

export interface SignedIn {
  token: string;
  user: User;
}

export const registerInput = newUserInput.extend({
  invitation: text(200)
    .nullish()
    .describe('The token of an invitation link, where registration is by invitation.'),
});

/** Whether a token is that of an invitation which is still good. */
export const invitationChecks = new ExtensionPoint<(ctx: Context, token: string) => Promise<boolean>>();

export async function register(ctx: Context, input: z.input<typeof registerInput>): Promise<SignedIn> {
  const { invitation } = parse(registerInput.pick({ invitation: true }), input);
  const mode = ctx.runtime.settings.REGISTRATION;
  const isAdmitted = mode === 'open' || (mode === 'invite' && (await isInvited(ctx, invitation)));
  ensure(isAdmitted, () => forbidden('registration is not open'));
  return startSession(ctx, await createUser(ctx, input));
}

async function isInvited(ctx: Context, token: string | null | undefined): Promise<boolean> {
  if (!token) return false;
  return (await Promise.all(invitationChecks.in(ctx).map((isGood) => isGood(ctx, token)))).includes(true);
}

export async function login(ctx: Context, input: z.input<typeof loginInput>): Promise<SignedIn> {
  const { email, password } = parse(loginInput, input);
  const user = await findUserByCredentials(ctx, email, password);
  ensure(user !== undefined, unauthenticated);
  return startSession(ctx, user);
}

/** Extends the same sign-in, so that other tabs keep working and one sign-out ends all of its tokens. */
export async function refresh(ctx: Context): Promise<SignedIn> {
  const id = sessionOf(ctx);
  const extended = await ctx.transaction((_, em) =>
    em.nativeUpdate(Session, { id }, { expiresAt: expiryOf(ctx) }),
  );
  ensure(extended === 1, unauthenticated);
  const user = found(await loadUser(ctx, ctx.actor.id));
  return { user, token: signToken(ctx, user, id) };
}

export async function logout(ctx: Context): Promise<void> {
  const id = sessionOf(ctx);
  await ctx.transaction(async ({ db }, em) => {
    await em.nativeDelete(Session, { id });
    await db.rows(signal(topics.credentials(ctx.actor.id)));
  });
}

/** Bearer tokens other than those of a sign-in, known by how they start. */
export const tokenKinds = new ExtensionPoint<{
  prefix: string;
  actorOf(ctx: Context, token: string): Promise<Actor | undefined>;
}>();

export const authenticate: Authenticate = async (ctx, authorization) => {
  const token = /^bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
  const other = token && tokenKinds.in(ctx).find(({ prefix }) => token.startsWith(prefix));
  if (other) return other.actorOf(ctx, token);

  const sessionId = token && sessionIdOf(ctx, token);
  if (!sessionId) return undefined;
  const [actor] = await ctx.db.rows<Actor>(sql`
    select u.id, u.time_zone as "timeZone", s.id as "sessionId"
    from user_sessions s join users u on u.id = s.user_id
    where s.id = ${sessionId} and s.expires_at > ${ctx.now}`);
  return actor;
};

async function startSession(ctx: Context, user: User): Promise<SignedIn> {
  const session = { id: newRandomId(), userId: user.id, createdAt: ctx.now, expiresAt: expiryOf(ctx) };
  await ctx.transaction(async (_, em) => {
    await em.nativeDelete(Session, { userId: user.id, expiresAt: { $lte: ctx.now } });
    await em.insert(Session, session);
  });
  ctx.signIn({ id: user.id, timeZone: user.timeZone, sessionId: session.id });
  return { user, token: signToken(ctx, user, session.id) };
}

function sessionOf({ actor }: Context): string {
  ensure(actor.sessionId !== undefined);
  return actor.sessionId;
}

const expiryOf = ({ now }: Context): Date => new Date(now.getTime() + TOKEN_LIFETIME_SECONDS * 1000);
