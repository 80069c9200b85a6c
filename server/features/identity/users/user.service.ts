import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { ifTaken } from '#platform/database/unique';
import { type AppError, ensure, found, invalid, notFound } from '#platform/errors';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { isUuid, parse, searchOf } from '#platform/validation';
import { hashPassword, verifyPassword } from './passwords.ts';
import { User } from './user.entity.ts';
import { newUserInput, profileUpdateInput } from './user.inputs.ts';
import { findUserWithPassword, loadUser, userListing } from './user.queries.ts';

type Credentials = Pick<User, 'name' | 'email' | 'passwordHash'>;

/** Checks the input and hashes its password. That is slow, so it is best done before a transaction. */
export async function credentialsFrom(input: z.input<typeof newUserInput>): Promise<Credentials> {
  const { name, email, password } = parse(newUserInput, input);
  return { name, email, passwordHash: await hashPassword(password) };
}

export function createUser(
  ctx: Context,
  account: Credentials & Partial<Pick<User, 'isAdministrator' | 'isSeeded' | 'isDemo'>>,
): Promise<User> {
  const fields = {
    id: newId(),
    timeZone: 'UTC',
    timeZoneFollowsDevice: true,
    language: null,
    createdAt: ctx.now,
    deactivatedAt: null,
    isAdministrator: false,
    isSeeded: false,
    isDemo: false,
    ...account,
  };
  return ctx
    .transaction(async (inner, em) => {
      await ensureEmailIsFree(inner, fields);
      return em.create(User, fields);
    })
    .catch(ifTaken(emailTaken));
}

export const emailTaken = (): AppError => invalid({ email: 'already registered' });

/** The unique index misses another spelling of the same `emailKey`. */
export async function ensureEmailIsFree(
  ctx: Context,
  { id, email }: Pick<User, 'id' | 'email'>,
): Promise<void> {
  const holder = await findUserWithPassword(ctx, email);
  ensure(holder === undefined || holder.id === id, emailTaken);
}

/** Runs `work` in a transaction that holds the account's row, so that changes to it and new sign-ins take turns. */
export function changeUser<T>(
  outer: Context,
  id: string,
  work: (ctx: Context, user: User) => T | Promise<T>,
): Promise<T> {
  ensure(isUuid(id), notFound);
  return outer.transaction(async (ctx, em) => {
    // Not the ORM's `for update`, which would also hold up every insert that refers to the person.
    await ctx.db.rows(sql`select from users where id = ${id} for no key update`);
    return work(ctx, found(await em.findOne(User, id)));
  });
}

export async function findUserByCredentials(
  ctx: Context,
  email: string,
  password: string,
): Promise<User | undefined> {
  const user = await findUserWithPassword(ctx, email);
  return (await verifyPassword(password, user?.passwordHash)) ? user : undefined;
}

export function updateProfile(ctx: Context, input: z.input<typeof profileUpdateInput>): Promise<User> {
  const fields = parse(profileUpdateInput, input);
  if (fields.timeZone) fields.timeZoneFollowsDevice ??= false;
  return changeUser(ctx, ctx.actor.id, (_, user) => Object.assign(user, fields));
}

/** Everyone who is signed in sees every active account: that is how people are found to assign tasks to. */
export function listUsers(ctx: Context, request: SearchRequest): Connection<User> {
  return new Connection(ctx, userListing(searchOf(request)), request);
}

/** Blames the field when it names nobody who can sign in. An absent or cleared value passes. */
export async function ensureActiveUser(
  ctx: Context,
  field: string,
  id: string | null | undefined,
): Promise<void> {
  if (!id) return;
  const user = await loadUser(ctx, id);
  ensure(user !== undefined, () => invalid({ [field]: 'user not found' }));
  ensure(!user.deactivatedAt, () => invalid({ [field]: 'is deactivated' }));
}
