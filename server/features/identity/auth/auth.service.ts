import { z } from 'zod';
import type { Actor, Authenticate, Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure, forbidden, unauthenticated } from '#platform/errors';
import { ExtensionPoint } from '#platform/extension-point';
import { bearerTokenIn } from '#platform/http/bearer';
import { defineLoader } from '#platform/loaders';
import { parse, text } from '#platform/validation';
import { awaitsFirstAccount, describeInstallation } from '#features/identity/installation';
import { countAttempt, countIfFailing, networkOf } from '#features/identity/rate-limits';
import {
  createUser,
  credentialsFrom,
  emailKey,
  findUserByCredentials,
  newUserInput,
  typedEmail,
  typedPassword,
} from '#features/identity/users';
import { endSessions, sessionOf, type SignedIn, startSession } from './session.service.ts';
import { sessionIdOf } from './tokens.ts';

export const loginInput = z.object({ email: typedEmail, password: typedPassword });

export const registerInput = newUserInput.extend({
  invitation: text(200)
    .nullish()
    .describe('The token of an invitation link, where registration is by invitation.'),
});

/** Whether a token is that of an invitation which is still good, for someone with this email. */
export const invitationChecks = new ExtensionPoint<
  (ctx: Context, token: string, email: string) => Promise<boolean>
>();

export async function register(ctx: Context, input: z.input<typeof registerInput>): Promise<SignedIn> {
  await countAttempt(ctx, { key: ['register', networkOf(ctx)], attempts: 30 });
  const { invitation } = parse(registerInput.pick({ invitation: true }), input);
  const { registration: mode } = await describeInstallation(ctx);
  const isAdmitted =
    mode === 'open' || (mode === 'invite' && (await isInvited(ctx, invitation, input.email)));
  ensure(isAdmitted, () => forbidden('registration is not open'));
  const credentials = await credentialsFrom(input);
  const user = await ctx.transaction(async (inner) =>
    createUser(inner, { ...credentials, isAdministrator: await awaitsFirstAccount(inner) }),
  );
  return startSession(ctx, user);
}

async function isInvited(ctx: Context, token: string | null | undefined, typed: string): Promise<boolean> {
  if (!token) return false;
  const { email } = parse(newUserInput.pick({ email: true }), { email: typed });
  return (await Promise.all(invitationChecks.in(ctx).map((isGood) => isGood(ctx, token, email)))).includes(
    true,
  );
}

export async function login(ctx: Context, input: z.input<typeof loginInput>): Promise<SignedIn> {
  const { email, password } = parse(loginInput, input);
  const limits = [
    { key: ['sign in', networkOf(ctx), emailKey(email)], attempts: 10 },
    { key: ['sign in from', networkOf(ctx)], attempts: 50 },
    // Beyond the reach of one network, so that a lone guesser cannot lock the owner out.
    { key: ['sign in as', emailKey(email)], attempts: 100 },
  ];
  return countIfFailing(ctx, limits, async () => {
    const user = await findUserByCredentials(ctx, email, password);
    ensure(user !== undefined, unauthenticated);
    return startSession(ctx, user);
  });
}

export async function logout(ctx: Context): Promise<void> {
  await endSessions(ctx, ctx.actor.id, { only: sessionOf(ctx) });
}

/** Bearer tokens other than those of a sign-in, known by how they start. */
export const tokenKinds = new ExtensionPoint<{
  prefix: string;
  actorOf(ctx: Context, token: string): Promise<Actor | undefined>;
}>();

export const authenticate: Authenticate = async (ctx, authorization) => {
  const token = bearerTokenIn(authorization);
  const other = token && tokenKinds.in(ctx).find(({ prefix }) => token.startsWith(prefix));
  if (other) return other.actorOf(ctx, token);

  const sessionId = token && sessionIdOf(ctx, token);
  if (!sessionId) return undefined;
  const session = await loadSession(ctx, sessionId);
  // The idle limit needs no check here: it is at least a day, so the token runs out first.
  if (!session || session.expiresAt <= ctx.now) return undefined;
  return { id: session.userId, timeZone: session.timeZone, sessionId };
};

const loadSession = defineLoader<{ id: string; userId: string; expiresAt: Date; timeZone: string }>(
  (ids) => sql`
    select s.id, s.user_id as "userId", s.expires_at as "expiresAt", u.time_zone as "timeZone"
    from user_sessions s join users u on u.id = s.user_id where s.id = any(${ids}) and u.deactivated_at is null`,
);
