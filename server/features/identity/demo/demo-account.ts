import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { administers } from '#features/identity/admin';
import { findUserByCredentials, loadUser, type User, userColumns } from '#features/identity/users';

/** The sign-in that the README gives. */
export const DEMO_ACCOUNT = { email: 'test@example.com', password: 'password123' };

/** Where the showcase's made-up people have their addresses. */
export const SAMPLE_DOMAIN = 'showcase.example';

export interface DemoAccount {
  user: User;
  wouldAdminister: boolean;
}

export const hasPublicPassword = ({ isDemo, isSeeded }: User): boolean => isDemo && isSeeded;

const isOpenToAnyone = sql`(u.is_demo and u.is_seeded and u.deactivated_at is null)`;

/** Tells only those who can act on it. Anyone else would learn the email that goes with the public password. */
export async function findDemoAccount(ctx: Context): Promise<DemoAccount | undefined> {
  const me = await loadUser(ctx, ctx.actor.id);
  if (me && hasPublicPassword(me)) return { user: me, wouldAdminister: await isAlone(ctx, me) };
  if (!administers(me)) return undefined;
  const [user] = await ctx.db.rows<User>(
    sql`select ${userColumns} from users u where ${isOpenToAnyone} order by u.id limit 1`,
  );
  return user && { user, wouldAdminister: false };
}

/** Whether no other real person has an account. Otherwise the public password would let anyone take over theirs. */
export async function isAlone({ db }: Context, { id }: User): Promise<boolean> {
  const others = await db.rows(sql`
    select from users where id <> ${id} and not (is_seeded and email like ${`%@${SAMPLE_DOMAIN}`}) limit 1`);
  return others.length === 0;
}

/** The README's password, with an email that it signs in with now. Asks the database, as SEED_DEMO removes nothing. */
export async function findPublicSignIn(ctx: Context): Promise<typeof DEMO_ACCOUNT | undefined> {
  const { password } = DEMO_ACCOUNT;
  const candidates = await ctx.db.rows<Pick<User, 'email'>>(sql`
    select u.email from users u
    where ${isOpenToAnyone} or (u.email = ${DEMO_ACCOUNT.email} and u.deactivated_at is null) order by u.id`);
  for (const { email } of candidates) {
    if (await findUserByCredentials(ctx, email, password)) return { email, password };
  }
  return undefined;
}
