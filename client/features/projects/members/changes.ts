import { refetchProjects } from '@/features/projects/projects/index.ts';
import { cache } from '@/shared/api/cache.ts';
import { change, send } from '@/shared/api/mutate.ts';
import { refetchActive, refetchEverything } from '@/shared/api/staleness.ts';
import {
  ChangeRoleDocument,
  EndMembershipDocument,
  type MemberRole,
  type MembersQuery,
  type MemberStanding,
  type PersonFragment,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

export type Member = MembersQuery['project']['members'][number];

interface Ids {
  projectId: string;
  userId: string;
}

const showing = (ids: Ids, role: MemberStanding): { optimistic: () => unknown } => ({
  optimistic: () =>
    cache.modify({ id: cache.identify({ __typename: 'Member', ...ids }), fields: { role: () => role } }),
});

/** Adds the person, changes their role, or lets them back in. */
export async function giveRole(
  projectId: string,
  { id, name }: PersonFragment,
  role: MemberRole,
): Promise<void> {
  const ids = { projectId, userId: id };
  const sent = change(ChangeRoleDocument, { ...ids, role }, showing(ids, role));
  await undoable(t(`members.given.${role}`, { name }), sent);
  await refetchActive((query) => query === 'Members');
}

export async function remove({ projectId, userId, user }: Member): Promise<void> {
  const ids = { projectId, userId };
  await undoable(
    t('members.removed', { name: user.name }),
    change(EndMembershipDocument, ids, showing(ids, 'REMOVED')),
  );
}

// Neither of these can be undone: they give up the right to.

export async function stepDown({ projectId, userId }: Member, role: MemberRole): Promise<void> {
  await send(ChangeRoleDocument, { projectId, userId, role });
  refetchEverything();
}

export async function leave(projectId: string, userId: string): Promise<void> {
  await send(EndMembershipDocument, { projectId, userId });
  void refetchProjects();
}
