import { fold } from '#common/text';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { matchesSearch } from '#platform/text/search';
import { loadUser, type User, userColumns } from '#features/identity/users';
import { loadCollaborators } from '#features/projects/projects';

const MAX_CANDIDATES = 200;
/** Each costs a search of all accounts, and a pasted text can hold thousands of words that start with `@`. */
const MAX_HANDLES = 100;

/** A phone types the curly apostrophe, and a keyboard the straight one. */
export const foldHandle = (handle: string): string => fold(handle).replace(/[’ʼ]/g, "'");

/** What a person can be called after an `@`, folded. */
export const handlesOf = ({ name, email }: User): string[] =>
  [...name.split(/[\s,()"]+/), name.replace(/\s+/g, ''), email, email.replace(/@.*/, '')].map(foldHandle);

/**
 * Who `@handle` means, if that is one person. The start of a name is enough for someone in the project.
 * Anyone else must match exactly, as a task would share the project with them.
 */
export async function personCalled(
  ctx: Context,
  projectId: string,
  typed: string,
): Promise<User | undefined> {
  const handle = foldHandle(typed);
  if (handle === 'me') return loadUser(ctx, ctx.actor.id);
  const asked = ctx.memo(personCalled, () => new Map<string, Promise<User[]>>());
  const key = `${projectId} ${handle}`;
  if (!asked.has(key) && asked.size < MAX_HANDLES) asked.set(key, peopleCalled(ctx, projectId, handle));
  const people = await asked.get(key);
  return people?.length === 1 ? people[0] : undefined;
}

async function peopleCalled(ctx: Context, projectId: string, handle: string): Promise<User[]> {
  const exactly = (user: User): boolean => handlesOf(user).includes(handle);
  const members = (await loadCollaborators(ctx, projectId, '')).filter((user) => !user.deactivatedAt);
  if (members.some(exactly)) return members.filter(exactly);
  const begun = members.filter((user) => handlesOf(user).some((each) => each.startsWith(handle)));
  if (begun.length > 0) return begun;

  const words = matchesSearch(sql`u.search_text`, handle.replaceAll("'", ' '));
  const candidates = await ctx.db.rows<User>(sql`
    select ${userColumns} from users u where u.deactivated_at is null and ${words} limit ${MAX_CANDIDATES}`);
  return candidates.length < MAX_CANDIDATES ? candidates.filter(exactly) : [];
}
