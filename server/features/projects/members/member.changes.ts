import { v7 as newId } from 'uuid';
import { ensure, notFound } from '#platform/errors';
import {
  Membership,
  outranks,
  type ProjectChange,
  projectPolicy,
  readStanding,
  type Standing,
} from '#features/projects/projects';

export function ensureMayManageMembers({ standing }: ProjectChange): void {
  ensure(projectPolicy.canRead(standing), notFound);
  ensure(projectPolicy.canAdminister(standing));
}

export const findMembership = ({ em, project }: ProjectChange, userId: string): Promise<Membership | null> =>
  em.findOne(Membership, { projectId: project.id, userId });

/** Checks no rights. A role of null leaves the person with whatever their tasks make them. */
export async function writeRole(
  change: ProjectChange,
  userId: string,
  role: Membership['role'] | null,
): Promise<void> {
  const { ctx, em, project, record } = change;
  const existing = await findMembership(change, userId);
  const formerRole = existing?.role ?? null;
  if (role === formerRole) return;

  const before = await readStanding(ctx, project.id, userId);
  const membership =
    existing ??
    em.create(Membership, { id: newId(), projectId: project.id, userId, role: 'removed', loweredAtEvent: 0 });
  if (role) membership.role = role;
  else em.remove(membership);
  await em.flush();
  const after = await readStanding(ctx, project.id, userId);

  const verb = verbOf(before, after, userId === ctx.actor.id);
  record.record(`member.${verb}`, { id: userId }, { role: formerRole }, { role });
  record.notifyUsers(userId);
  if (outranks(before, after)) membership.loweredAtEvent = project.lastEventNumber + record.count;
}

function verbOf(before: Standing, after: Standing, isOwnAct: boolean): string {
  if (!after) return isOwnAct ? 'left' : 'removed';
  if (!before) return isOwnAct ? 'joined' : 'added';
  return 'updated';
}
