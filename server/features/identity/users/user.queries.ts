import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import type { Listing, Order } from '#platform/paging/connection';
import { alphabetical, matchesSearch } from '#platform/text/search';
import { User } from './user.entity.ts';
import { emailKey } from './user.inputs.ts';

/** Selects a `User`, without the password hash, from `users u`. */
export const userColumns = columnsOf(User, 'u');

export const usersByName: Order = {
  name: 'name',
  keys: [alphabetical('u.search_text'), sql`u.email collate "C"`],
};

export const loadUser = defineLoader<User>(
  (ids) => sql`select ${userColumns} from users u where u.id = any(${ids})`,
);

/** By `emailKey`. An older database may hold two spellings of one address, and each then finds its own account. */
export async function findUserWithPassword(ctx: Context, email: string): Promise<User | undefined> {
  const key = emailKey(email);
  // Only an address beyond ASCII differs from its key.
  const candidates = await ctx.db.rows<User>(sql`
    select ${userColumns}, u.password_hash as "passwordHash" from users u
    where u.email in (${email}, ${key}) or octet_length(u.email) > length(u.email)
    order by u.email = ${email} desc, u.created_at`);
  return candidates.find((user) => emailKey(user.email) === key);
}

export const userListing = (search: string, { withDeactivated = false } = {}): Listing => ({
  select: userColumns,
  from: sql`users u`,
  where: allOf(
    !withDeactivated && sql`u.deactivated_at is null`,
    search && matchesSearch(sql`u.search_text`, search),
  ),
  order: usersByName,
});
