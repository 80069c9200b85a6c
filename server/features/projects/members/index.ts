import type { Feature } from '#platform/feature';
import { loadUser } from '#features/identity/users';
import { subjectKinds } from '#features/projects/projects';
import { MemberResolver, ProjectMembersResolver } from './member.resolver.ts';
import { memberRoutes } from './member.routes.ts';
import { reverseMember } from './member.undo.ts';

export const members: Feature = {
  resolvers: [MemberResolver, ProjectMembersResolver],
  routes: memberRoutes,
  extensions: [
    // The subject is the person, and the one field is `role`.
    subjectKinds.add({
      kind: 'member',
      isAboutAccess: true,
      verbs: ['added', 'joined', 'updated', 'removed', 'left'],
      nameOf: async (ctx, id) => (await loadUser(ctx, id))?.name,
      undo: reverseMember,
    }),
  ],
};

export { ensureMayManageMembers, writeRole } from './member.changes.ts';
export { roleInput } from './member.service.ts';
export { MemberRole } from './member.types.ts';
export { loadMembers } from './member.queries.ts';
