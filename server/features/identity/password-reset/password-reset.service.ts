import { z } from 'zod';
import type { Context } from '#platform/context';
import { type AppError, ensure, forbidden, invalid } from '#platform/errors';
import { ExtensionPoint } from '#platform/extension-point';
import { enqueue } from '#platform/jobs/job';
import { canSendMail } from '#platform/mail/send';
import { parse, string } from '#platform/validation';
import { endSessions, type SignedIn, startSession } from '#features/identity/auth';
import { lockInstallation } from '#features/identity/installation';
import { countAttempt, networkOf } from '#features/identity/rate-limits';
import {
  changeUser,
  emailKey,
  type HashedPassword,
  hashedPassword,
  newEmail,
  newPassword,
  type User,
} from '#features/identity/users';
import { cancelResetLinks, holderOfLink } from './reset-links.ts';
import { mailResetLink } from './reset-mail.job.ts';

export const resetRequestInput = z.object({ email: newEmail });

export const resetInput = z.object({
  token: string().describe('What follows the `#` in the link.'),
  password: newPassword,
});

const badLink = (): AppError => invalid({ token: 'has expired or was already used' });

/** Only the job looks for the account, so neither the answer nor its timing tells whether there is one. */
export async function requestReset(ctx: Context, input: z.input<typeof resetRequestInput>): Promise<void> {
  const { email } = parse(resetRequestInput, input);
  ensure(canSendMail(ctx), () =>
    forbidden('this installation sends no mail; its operator can reset a password with `taskflow user`'),
  );
  await countAttempt(
    ctx,
    { key: ['reset from', networkOf(ctx)], attempts: 20 },
    { key: ['reset for', emailKey(email)], attempts: 3 },
  );
  await ctx.transaction((inner) => enqueue(inner, mailResetLink, [{ email }]));
}

export async function resetPassword(ctx: Context, input: z.input<typeof resetInput>): Promise<SignedIn> {
  const { token, password } = parse(resetInput, input);
  await countAttempt(ctx, { key: ['use a reset link', networkOf(ctx)], attempts: 20 });
  const holder = await holderOfLink(ctx, token);
  ensure(holder !== undefined, badLink);
  const hashed = await hashedPassword(password);
  const user = await changeCredentials(ctx, holder.id, async (inner, locked) => {
    // Someone else may have used the link while the password was being hashed.
    ensure((await holderOfLink(inner, token)) !== undefined, badLink);
    return replacePassword(inner, locked, hashed);
  });
  return startSession(ctx, user);
}

/** For the operator, who needs no proof of anything. */
export async function setPassword(ctx: Context, userId: string, typed: string): Promise<User> {
  const { password } = parse(resetInput.pick({ password: true }), { password: typed });
  const hashed = await hashedPassword(password);
  return changeCredentials(ctx, userId, (inner, user) => replacePassword(inner, user, hashed));
}

/** `changeUser`, under the installation's lock: a new password may change who administers. */
export const changeCredentials: typeof changeUser = (outer, userId, work) =>
  outer.transaction(async (ctx) => {
    await lockInstallation(ctx);
    return changeUser(ctx, userId, work);
  });

/** Runs for each new password of an existing account, in the same transaction. It may change the account. */
export const passwordChanges = new ExtensionPoint<
  (ctx: Context, user: User, typed: string) => Promise<void>
>();

/** Call it within `changeCredentials`. Ends the reset links, and every sign-in but `keptSession`. */
export async function replacePassword(
  ctx: Context,
  user: User,
  { typed, hash }: HashedPassword,
  keptSession?: string,
): Promise<User> {
  user.passwordHash = hash;
  await cancelResetLinks(ctx, user.id);
  await endSessions(ctx, user.id, { except: keptSession });
  for (const follow of passwordChanges.in(ctx)) await follow(ctx, user, typed);
  ctx.log.info({ userId: user.id }, 'password changed');
  return user;
}
