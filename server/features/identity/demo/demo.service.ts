import type { z } from 'zod';
import type { Context } from '#platform/context';
import { ifTaken } from '#platform/database/unique';
import { ensure, forbidden, found, invalid } from '#platform/errors';
import { ExtensionPoint } from '#platform/extension-point';
import { oneOf, parse } from '#platform/validation';
import { revokeCredentials } from '#features/identity/admin';
import { sessionOf } from '#features/identity/auth';
import { REGISTRATIONS, setRegistration } from '#features/identity/installation';
import { changeCredentials, passwordChanges, replacePassword } from '#features/identity/password-reset';
import {
  emailTaken,
  ensureEmailIsFree,
  hashedPassword,
  loadUser,
  newUserInput,
  type User,
} from '#features/identity/users';
import { DEMO_ACCOUNT, hasPublicPassword, isAlone } from './demo-account.ts';

export const claimInput = newUserInput.extend({
  registration: oneOf(REGISTRATIONS)
    .nullish()
    .describe('Who may make an account from now on. Only where you would administer.'),
});

/** Ends what else a stranger may have set up with the public password, and that would go on serving them. */
export const demoCleanUps = new ExtensionPoint<(ctx: Context, userId: string) => Promise<unknown>>();

/** Gives the demo account to whoever is signed in to it, wholly or not at all. */
export async function claimDemoAccount(ctx: Context, input: z.input<typeof claimInput>): Promise<User> {
  const { name, email, password, registration } = parse(claimInput, input);
  ensure(password !== DEMO_ACCOUNT.password, () => invalid({ password: 'is the public password' }));
  ensureDemo(await loadUser(ctx, ctx.actor.id));
  const hashed = await hashedPassword(password);
  await changeCredentials(ctx, ctx.actor.id, async (inner, user) => {
    // Someone else may have been quicker.
    ensureDemo(user);
    await ensureEmailIsFree(inner, { id: user.id, email });
    await replacePassword(inner, Object.assign(user, { name, email }), hashed, sessionOf(ctx));
    if (registration) {
      ensure(user.isAdministrator, () => invalid({ registration: 'is for an administrator to choose' }));
      await setRegistration(inner, registration);
    }
  }).catch(ifTaken(emailTaken));
  // Read again, as a clean-up may have changed it too.
  return found(await loadUser(ctx, ctx.actor.id));
}

function ensureDemo(user: User | undefined): void {
  ensure(user !== undefined && hasPublicPassword(user), () => forbidden('this is not the demo account'));
}

/** A seeded account is ordinary once it has a password of its own, by whichever way that is set. */
export const followPassword = passwordChanges.add(async (ctx, user, password) => {
  if (user.isDemo && password === DEMO_ACCOUNT.password) {
    Object.assign(user, { isSeeded: true, isAdministrator: false });
    ctx.log.warn({ userId: user.id }, 'the demo account has its public password, and cannot administer');
    return;
  }
  if (!user.isSeeded) return;

  if (user.isDemo) {
    await revokeCredentials(ctx, user.id);
    for (const cleanUp of demoCleanUps.in(ctx)) await cleanUp(ctx, user.id);
  }
  Object.assign(user, { isSeeded: false, isAdministrator: await isAlone(ctx, user) });
  ctx.log.info({ userId: user.id, isAdministrator: user.isAdministrator }, 'seeded account made ordinary');
});
