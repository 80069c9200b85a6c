import { z } from 'zod';
import type { Context } from '#platform/context';
import { ensure, forbidden } from '#platform/errors';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { oneOf, parse, searchOf } from '#platform/validation';
import {
  describeInstallation,
  type InstallationFacts,
  lockInstallation,
  REGISTRATIONS,
  setRegistration,
} from '#features/identity/installation';
import { loadUser, type User, userListing } from '#features/identity/users';
import { type AccountStatus, administers, setAccountStatus } from './account-status.ts';

export const installationUpdateInput = z.object({ registration: oneOf(REGISTRATIONS).optional() });

export async function listAccounts(ctx: Context, request: SearchRequest): Promise<Connection<User>> {
  await ensureAdministrator(ctx);
  return new Connection(ctx, userListing(searchOf(request), { withDeactivated: true }), request);
}

export async function updateAccount(ctx: Context, id: string, status: AccountStatus): Promise<User> {
  const user = await administer(ctx, (inner) => setAccountStatus(inner, id, status));
  ctx.log.info({ actorId: ctx.actor.id, userId: user.id, ...status }, 'account updated');
  return user;
}

export async function updateInstallation(
  ctx: Context,
  input: z.input<typeof installationUpdateInput>,
): Promise<InstallationFacts> {
  const { registration } = parse(installationUpdateInput, input);
  await administer(ctx, async (inner) => registration && setRegistration(inner, registration));
  ctx.log.info({ actorId: ctx.actor.id, registration }, 'installation updated');
  return describeInstallation(ctx);
}

/** Asks for the role under the lock, so that someone who is losing it cannot act once more. */
function administer<T>(outer: Context, work: (ctx: Context) => Promise<T>): Promise<T> {
  return outer.transaction(async (ctx) => {
    await lockInstallation(ctx);
    await ensureAdministrator(ctx);
    return work(ctx);
  });
}

async function ensureAdministrator(ctx: Context): Promise<void> {
  ensure(administers(await loadUser(ctx, ctx.actor.id)), () =>
    forbidden('only an administrator can do this'),
  );
}
