import { generateKeySync } from 'node:crypto';
import { loadSettings } from '#platform/config/settings';
import { Context } from '#platform/context';
import { Migrations } from '#platform/database/migrations';
import { Signals } from '#platform/database/signals';
import { OperatorError } from '#platform/errors';
import { createLogger } from '#platform/log';
import { findUserWithPassword, typedEmail, type User } from '#features/identity/users';
import { extensions } from '../app.ts';
import { withDatabase } from './database.ts';

/** Lets a command call services as nobody, whether or not a server is running on the database. */
export async function withContext<T>(work: (ctx: Context) => Promise<T>): Promise<T> {
  const settings = loadSettings();
  const log = createLogger('warn');
  return withDatabase(settings, async (db) => {
    // They are not applied unasked, as an older server may still be running.
    if ((await new Migrations(db).status()).some(({ applied }) => !applied)) {
      throw new OperatorError('Apply the pending migrations first, with: taskflow migrate up');
    }
    // A command signs no tokens and watches no signals, so it needs neither JWT_SECRET nor a listener.
    const unused = { tokenKey: generateKeySync('hmac', { length: 256 }), signals: new Signals() };
    return work(new Context({ settings, db, log, clock: () => new Date(), extensions, ...unused }));
  });
}

export async function userWith(ctx: Context, email: string): Promise<User> {
  const user = await findUserWithPassword(ctx, typedEmail.safeParse(email).data ?? '');
  if (!user) throw new OperatorError(`No account has the email ${email}`);
  return user;
}
