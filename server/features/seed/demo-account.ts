import type { Settings } from '../../platform/config/settings.ts';
import type { Context } from '../../platform/context.ts';
import { findUserByCredentials, findUserWithPassword } from '../users/index.ts';

export const DEMO_ACCOUNT = { email: 'test@example.com', password: 'password123' };

/** Asks the database, not SEED_DEMO: turning that off does not remove an account that is there. */
export async function hasDemoAccount(ctx: Context): Promise<boolean> {
  // Spares a start the time of a password check, which is spent even when there is no account.
  if (!(await findUserWithPassword(ctx, DEMO_ACCOUNT.email))) return false;
  return (await findUserByCredentials(ctx, DEMO_ACCOUNT.email, DEMO_ACCOUNT.password)) !== undefined;
}

/** True when the server listens beyond loopback, or is published under another host's name. */
export function isReachableFromElsewhere({ HTTP_HOST, PUBLIC_URL }: Settings): boolean {
  const hosts = PUBLIC_URL ? [HTTP_HOST, new URL(PUBLIC_URL).hostname] : [HTTP_HOST];
  return hosts.some((host) => !/^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host));
}
