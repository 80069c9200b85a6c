import type { Feature } from '#platform/feature';
import { eventTypes, subjectNames } from '#features/activity/history';
import { reversals } from '#features/activity/undo';
import { loadUser } from '#features/identity/users';
import { MEMBER_EVENTS } from './member.changes.ts';
import { MemberResolver, ProjectMembersResolver } from './member.resolver.ts';
import { memberRoutes } from './member.routes.ts';
import { reverseMember } from './reverse-member.ts';

export const members: Feature = {
  resolvers: [MemberResolver, ProjectMembersResolver],
  routes: memberRoutes,
  extensions: [
    eventTypes.add(MEMBER_EVENTS),
    subjectNames.add({ member: async (ctx, id) => (await loadUser(ctx, id))?.name }),
    reversals.add({ member: reverseMember }),
  ],
};

export { ensureMayManageMembers, writeRole } from './member.changes.ts';
export { roleInput } from './member.service.ts';
export { MemberRole } from './member.types.ts';
