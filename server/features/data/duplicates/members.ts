import { v7 as newId } from 'uuid';
import { insertRows } from '#platform/database/insert-rows';
import { loadUser } from '#features/identity/users';
import { loadMembers } from '#features/projects/members';
import type { Membership, ProjectChange } from '#features/projects/projects';

/**
 * Gives the active people of the original their roles in the copy, and returns their ids. Its owner becomes an admin.
 * Those who are there through their tasks get no role, and come along with those.
 */
export async function copyMembers(
  { ctx, project, record }: ProjectChange,
  originalId: string,
): Promise<string[]> {
  const members = await loadMembers(ctx, originalId, { search: '', includeRemoved: false });
  const users = await Promise.all(members.map(({ userId }) => loadUser(ctx, userId)));
  const kept = members.filter(
    ({ userId }, index) => userId !== project.ownerId && !users[index]?.deactivatedAt,
  );
  const memberships = kept
    .filter(({ throughTasks }) => !throughTasks)
    .map(({ userId, role }): Membership => ({
      id: newId(),
      projectId: project.id,
      userId,
      role: role === 'owner' ? 'admin' : role,
      loweredAtEvent: 0,
    }));
  await insertRows(ctx.db, 'memberships', memberships);

  const ids = kept.map(({ userId }) => userId);
  record.notifyUsers(...ids);
  return ids;
}
