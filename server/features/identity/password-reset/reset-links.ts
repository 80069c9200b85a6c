import { publicUrlOf } from '#platform/config/settings';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { digestOf, newSecret } from '#platform/secret-tokens';
import { changeUser, type User, userColumns } from '#features/identity/users';

const HOUR_MS = 3_600_000;

/** Makes no link for an account that is deactivated, or that has had its email changed since `user` was read. */
export function createResetLink(outer: Context, user: User, hours: number): Promise<string | undefined> {
  return changeUser(outer, user.id, async ({ db, now, runtime }, { email, deactivatedAt }) => {
    if (deactivatedAt || email !== user.email) return undefined;
    const token = newSecret();

    await db.rows(sql`
      insert into password_resets (digest, user_id, expires_at)
      values (${digestOf(token)}, ${user.id}, ${new Date(now.getTime() + hours * HOUR_MS)})`);
    // A browser sends the fragment to no server, so the token reaches no access log.
    return `${publicUrlOf(runtime.settings)}/reset-password#${token}`;
  });
}

export async function holderOfLink({ db, now }: Context, token: string): Promise<User | undefined> {
  const [user] = await db.rows<User>(sql`
    select ${userColumns} from password_resets r join users u on u.id = r.user_id
    where r.digest = ${digestOf(token)} and r.expires_at > ${now}`);
  return user;
}

export async function cancelResetLinks({ db }: Context, userId: string): Promise<void> {
  await db.rows(sql`delete from password_resets where user_id = ${userId}`);
}
