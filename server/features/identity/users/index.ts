import type { Feature } from '#platform/feature';
import { User } from './user.entity.ts';
import { UserResolver } from './user.resolver.ts';
import { userRoutes } from './user.routes.ts';

export const users: Feature = { entities: [User], resolvers: [UserResolver], routes: userRoutes };

export { User };
export { type HashedPassword, hashedPassword, hashPassword, verifyPassword } from './passwords.ts';
export {
  emailKey,
  newEmail,
  newPassword,
  newUserInput,
  profileUpdateInput,
  typedEmail,
  typedPassword,
} from './user.inputs.ts';
export { findUserWithPassword, loadUser, userColumns, userListing, usersByName } from './user.queries.ts';
export { UserConnection, UserPayload } from './user.resolver.ts';
export { restUser, restUserList } from './user.routes.ts';
export {
  changeUser,
  createUser,
  credentialsFrom,
  emailTaken,
  ensureActiveUser,
  ensureEmailIsFree,
  findUserByCredentials,
} from './user.service.ts';
