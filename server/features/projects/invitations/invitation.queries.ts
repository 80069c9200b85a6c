import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, type Sql, sql } from '#platform/database/sql';
import { defineLoader } from '#platform/loaders';
import type { Listing } from '#platform/paging/connection';
import { digestOf } from '#platform/secret-tokens';
import { matchesSearch } from '#platform/text/search';
import { standingOf } from '#features/projects/projects';
import { Invitation } from './invitation.entity.ts';

const columns = columnsOf(Invitation, 'i');
const withProject = sql`invitations i join projects p on p.id = i.project_id`;

/** Checks no rights, and finds one that is no longer good too. */
export const loadInvitation = defineLoader<Invitation>(
  (ids) => sql`select ${columns} from invitations i where i.id = any(${ids})`,
);

/** An invitation acts for its inviter, so it ends with their right to invite, and stays ended if that comes back. */
const isInForce = ({ now }: Context): Sql => sql`
  i.expires_at > ${now} and p.trashed_at is null
  and ${standingOf(sql`i.inviter_id`)} in ('owner', 'admin')
  and exists (select from users u where u.id = i.inviter_id and u.deactivated_at is null)
  and not exists (
    select from memberships m
    where m.project_id = p.id and m.user_id = i.inviter_id and m.lowered_at_event > i.made_after_event)`;

/** Those that could still be accepted. `projectId` may be a SQL expression. */
export const pendingListing = (ctx: Context, projectId: string | Sql, search = ''): Listing => ({
  select: columns,
  from: withProject,
  where: allOf(
    sql`i.project_id = ${projectId} and i.used_by_id is null`,
    isInForce(ctx),
    matchesSearch(sql`i.search_text`, search),
  ),
  order: { name: 'newest', keys: [sql`i.id`], descending: true },
});

async function findInForce(ctx: Context, where: Sql): Promise<Invitation | undefined> {
  const [invitation] = await ctx.db.rows<Invitation>(
    sql`select ${columns} from ${withProject} where ${allOf(where, isInForce(ctx))}`,
  );
  return invitation;
}

export const findPending = (ctx: Context, id: string): Promise<Invitation | undefined> =>
  findInForce(ctx, sql`i.id = ${id} and i.used_by_id is null`);

/** One that the caller has used is still found for them, so that a second click on the link leads to the project. */
export function findByToken(ctx: Context, token: string): Promise<Invitation | undefined> {
  const [digest, callerId] = [digestOf(token), ctx.isSignedIn ? ctx.actor.id : null];
  return findInForce(
    ctx,
    sql`(i.digest = ${digest} or i.mailed_digest = ${digest}) and (i.used_by_id is null or i.used_by_id = ${callerId})`,
  );
}
