import { ensure } from '#platform/errors';
import { type Membership, projectPolicy, type Reversal } from '#features/projects/projects';
import { findMembership, writeRole } from './member.changes.ts';

export const reverseMember: Reversal = async (change, { subjectId, before, after, writtenSince }) => {
  ensure(projectPolicy.canAdminister(change.standing));
  const formerRole = before?.role as Membership['role'] | null;
  const role = (await findMembership(change, subjectId))?.role ?? null;
  if (role === formerRole) return [];
  const isOwnerNow = subjectId === change.project.ownerId;
  if (isOwnerNow || role !== after.role || writtenSince.includes('role')) return ['role'];
  await writeRole(change, subjectId, formerRole);
  return [];
};
