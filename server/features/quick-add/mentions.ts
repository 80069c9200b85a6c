import type { Context } from '../../platform/context.ts';
import { sql } from '../../platform/database/sql.ts';
import { fold, matchesSearch } from '../../platform/text/search.ts';
import { loadCollaborators } from '../projects/index.ts';
import { loadUser, type User, userColumns } from '../users/index.ts';

const MAX_CANDIDATES = 200;

/** What a person can be called after an `@`, folded. */
export const handlesOf = ({ name, email }: User): string[] =>
  [...name.split(/\s+/), name.replace(/\s+/g, ''), email, email.replace(/@.*/, '')].map(fold);

/**
 * Who `@handle` means, if that is one person. The start of a name is enough for someone in the project.
 * Anyone else must match exactly, as a task would share the project with them.
 */
export function personCalled(ctx: Context, projectId: string, typed: string): Promise<User | undefined> {
  const handle = fold(typed);
  return ctx.memo(`@${handle}`, async () => {
    if (handle === 'me') return loadUser(ctx, ctx.actor.id);
    const exactly = (user: User): boolean => handlesOf(user).includes(handle);
    const members = (await loadCollaborators(ctx, projectId, '')).filter((user) => !user.deactivatedAt);
    let matches = members.filter(exactly);
    if (matches.length === 0)
      matches = members.filter((user) => handlesOf(user).some((each) => each.startsWith(handle)));
    if (matches.length === 0) {
      const candidates = await ctx.db.rows<User>(sql`
        select ${userColumns} from users u
        where u.deactivated_at is null and ${matchesSearch(sql`u.search_text`, handle)} limit ${MAX_CANDIDATES}`);
      if (candidates.length < MAX_CANDIDATES) matches = candidates.filter(exactly);
    }
    return matches.length === 1 ? matches[0] : undefined;
  });
}
