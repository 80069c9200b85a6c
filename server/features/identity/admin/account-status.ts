import { z } from 'zod';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { conflict, ensure, invalid } from '#platform/errors';
import { ExtensionPoint } from '#platform/extension-point';
import { parse } from '#platform/validation';
import { revokeApiTokensOf } from '#features/identity/api-tokens';
import { endSessions } from '#features/identity/auth';
import { lockInstallation } from '#features/identity/installation';
import { cancelResetLinks } from '#features/identity/password-reset';
import { changeUser, type User } from '#features/identity/users';

const flag = z.boolean('must be true or false').optional();

export const accountStatusInput = z.object({ isActive: flag, isAdministrator: flag });
export type AccountStatus = z.input<typeof accountStatusInput>;

/** Ends a later feature's kind of credential for an account, as when it is deactivated. */
export const revocations = new ExtensionPoint<(ctx: Context, userId: string) => Promise<unknown>>();

export const administers = (user: User | undefined): boolean =>
  user !== undefined && user.isAdministrator && user.deactivatedAt === null;

/** Checks no rights, as the operator's command uses it too. */
export function setAccountStatus(outer: Context, userId: string, input: AccountStatus): Promise<User> {
  const status = parse(accountStatusInput, input);
  return outer.transaction(async (locked) => {
    await lockInstallation(locked);
    return changeUser(locked, userId, async (ctx, user) => {
      ensure(!(status.isAdministrator && user.isSeeded), () =>
        invalid({ id: 'is a demo account, which cannot be an administrator' }),
      );
      if (administers(user) && (status.isActive === false || status.isAdministrator === false)) {
        ensure(await hasOtherAdministrator(ctx, user), () => conflict({ id: 'is the last administrator' }));
      }
      user.isAdministrator = status.isAdministrator ?? user.isAdministrator;
      if (status.isActive === true) user.deactivatedAt = null;
      if (status.isActive === false) await deactivate(ctx, user);
      return user;
    });
  });
}

async function hasOtherAdministrator({ db }: Context, { id }: User): Promise<boolean> {
  const others = await db.rows(
    sql`select from users where is_administrator and deactivated_at is null and id <> ${id} limit 1`,
  );
  return others.length > 0;
}

/** What it ends is deleted, so that none of it comes back with the account. */
async function deactivate(ctx: Context, user: User): Promise<void> {
  user.deactivatedAt ??= ctx.now;
  await endSessions(ctx, user.id);
  await cancelResetLinks(ctx, user.id);
  await revokeCredentials(ctx, user.id);
}

/** Ends those that outlive a change of password: API tokens, and what later features add. */
export async function revokeCredentials(ctx: Context, userId: string): Promise<void> {
  await revokeApiTokensOf(ctx, userId);
  for (const revoke of revocations.in(ctx)) await revoke(ctx, userId);
}
