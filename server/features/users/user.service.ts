import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { ifTaken } from '../../platform/database/unique.ts';
import { ensure, invalid } from '../../platform/errors.ts';
import { Connection, type SearchRequest } from '../../platform/paging/connection.ts';
import { parse, searchOf } from '../../platform/validation.ts';
import { hashPassword, verifyPassword } from './passwords.ts';
import { User } from './user.entity.ts';
import { newUserInput, profileUpdateInput } from './user.inputs.ts';
import { findUserWithPassword, loadUser, userListing } from './user.queries.ts';

export async function createUser(ctx: Context, input: z.input<typeof newUserInput>): Promise<User> {
  const { name, email, password } = parse(newUserInput, input);
  const passwordHash = await hashPassword(password);
  const fields = {
    id: newId(),
    name,
    email,
    passwordHash,
    timeZone: 'UTC',
    language: null,
    createdAt: ctx.now,
    deactivatedAt: null,
  };
  return ctx
    .transaction((_, em) => Promise.resolve(em.create(User, fields)))
    .catch(ifTaken(() => invalid({ email: 'already registered' })));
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
  return ctx.transaction(async (_, em) => Object.assign(await em.findOneOrFail(User, ctx.actor.id), fields));
}

/** Everyone who is signed in sees everyone else: that is how people are found to assign tasks to. */
export function listUsers(ctx: Context, request: SearchRequest): Connection<User> {
  return new Connection(ctx, userListing(searchOf(request)), request);
}

/** Blames the field when its value names nobody. An absent or cleared value passes. */
export async function ensureUserExists(
  ctx: Context,
  field: string,
  id: string | null | undefined,
): Promise<void> {
  if (id) ensure((await loadUser(ctx, id)) !== undefined, () => invalid({ [field]: 'user not found' }));
}
