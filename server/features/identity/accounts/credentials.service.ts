import { z } from 'zod';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ifTaken } from '#platform/database/unique';
import { ensure, found, invalid } from '#platform/errors';
import { parse } from '#platform/validation';
import { sessionOf } from '#features/identity/auth';
import { cancelResetLinks, changeCredentials, replacePassword } from '#features/identity/password-reset';
import { countIfFailing } from '#features/identity/rate-limits';
import {
  emailTaken,
  ensureEmailIsFree,
  hashedPassword,
  newEmail,
  newPassword,
  typedPassword,
  type User,
  verifyPassword,
} from '#features/identity/users';

export const emailChangeInput = z.object({ email: newEmail, currentPassword: typedPassword });
export const passwordChangeInput = z.object({ currentPassword: typedPassword, newPassword });

export async function changeEmail(ctx: Context, input: z.input<typeof emailChangeInput>): Promise<User> {
  const { email, currentPassword } = parse(emailChangeInput, input);
  return changeWithPassword(ctx, currentPassword, async (inner, user) => {
    await ensureEmailIsFree(inner, { id: user.id, email });
    // They went to the old address.
    await cancelResetLinks(inner, user.id);
    return Object.assign(user, { email });
  }).catch(ifTaken(emailTaken));
}

export async function changePassword(
  ctx: Context,
  input: z.input<typeof passwordChangeInput>,
): Promise<User> {
  const { currentPassword, newPassword } = parse(passwordChangeInput, input);
  const hashed = await hashedPassword(newPassword);
  return changeWithPassword(ctx, currentPassword, (inner, user) =>
    replacePassword(inner, user, hashed, sessionOf(ctx)),
  );
}

/** A wrong password blames its field. UNAUTHENTICATED would tell the client that its sign-in is over. */
async function changeWithPassword(
  ctx: Context,
  password: string,
  work: (ctx: Context, user: User) => Promise<User>,
): Promise<User> {
  const wrong = invalid({ currentPassword: 'is not your password' });
  const [row] = await ctx.db.rows<{ hash: string }>(
    sql`select password_hash as hash from users where id = ${ctx.actor.id}`,
  );
  const { hash } = found(row);
  await countIfFailing(ctx, [{ key: ['confirm password', ctx.actor.id], attempts: 5 }], async () =>
    ensure(await verifyPassword(password, hash), () => wrong),
  );
  return changeCredentials(ctx, ctx.actor.id, (inner, user) => {
    // The check is too slow to hold a lock for, so the password may have changed during it.
    ensure(user.passwordHash === hash, () => wrong);
    return work(inner, user);
  });
}
