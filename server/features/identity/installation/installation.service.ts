import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ensure, found, invalid } from '#platform/errors';
import { canSendMail } from '#platform/mail/send';
import type { Installation } from './installation.entity.ts';
import { type Registration, stricterOf } from './registration.ts';

export interface InstallationFacts {
  registration: Registration;
  registrationLimit: Registration;
  canSendMail: boolean;
}

export async function describeInstallation(ctx: Context): Promise<InstallationFacts> {
  const [row] = await ctx.db.rows<Installation>(sql`select registration from installation`);
  const limit = ctx.runtime.settings.REGISTRATION;
  return {
    registration: stricterOf(found(row).registration, limit),
    registrationLimit: limit,
    canSendMail: canSendMail(ctx),
  };
}

export async function setRegistration(ctx: Context, registration: Registration): Promise<void> {
  ensure(stricterOf(registration, ctx.runtime.settings.REGISTRATION) === registration, () =>
    invalid({ registration: 'is more open than the REGISTRATION setting allows' }),
  );
  await ctx.db.rows(sql`update installation set registration = ${registration}`);
}

/** Held until the transaction ends, by whatever may change who administers. */
export async function lockInstallation(ctx: Context): Promise<void> {
  await ctx.db.rows(sql`select from installation for update`);
}

/** Whether the account that this transaction is about to make is the first of a new installation. */
export async function awaitsFirstAccount(ctx: Context): Promise<boolean> {
  await lockInstallation(ctx);
  // A statement of its own, so that it sees the account of whoever held the lock before.
  const rows = await ctx.db.rows(sql`
    select from installation where not is_adopted and not exists (select from users where not is_seeded)`);
  return rows.length > 0;
}
