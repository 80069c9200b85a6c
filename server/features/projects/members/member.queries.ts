import type { Context } from '#platform/context';
import { allOf, joinSql, sql } from '#platform/database/sql';
import { loadChildren, PARENT_ID } from '#platform/loaders';
import { matchesSearch } from '#platform/text/search';
import { usersByName } from '#features/identity/users';
import { peopleOfProject, standingOf } from '#features/projects/projects';
import type { Member } from './member.types.ts';

/** For a project that the caller was already shown. */
export function loadMembers(
  ctx: Context,
  projectId: string,
  { search, includeRemoved }: { search: string; includeRemoved: boolean },
): Promise<Member[]> {
  const standing = standingOf(sql`person.id`);
  const where = allOf(
    sql`p.id = ${PARENT_ID}`,
    !includeRemoved && sql`${standing} is not null`,
    matchesSearch(sql`u.search_text`, search),
  );
  return loadChildren(
    ctx,
    projectId,
    sql`
      select p.id as "projectId", u.id as "userId", coalesce(${standing}, 'removed') as role,
        m.id is null and u.id <> p.owner_id as "throughTasks"
      from projects p cross join lateral ${peopleOfProject} person (id)
        join users u on u.id = person.id
        left join memberships m on m.project_id = p.id and m.user_id = u.id
      where ${where}
      order by u.id = p.owner_id desc, ${joinSql(usersByName.keys, ', ')}`,
  );
}

export async function loadOpenTaskCount(ctx: Context, { projectId, userId }: Member): Promise<number> {
  const counts = await loadChildren<{ userId: string; count: number }>(
    ctx,
    projectId,
    sql`
      select t.assignee_id as "userId", sum(t.count) as count from task_counts t
      where t.project_id = ${PARENT_ID} and t.status <> 'done' and not t.archived group by t.assignee_id`,
  );
  return counts.find((each) => each.userId === userId)?.count ?? 0;
}
