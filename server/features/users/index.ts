import type { Feature } from '../../platform/feature.ts';
import { User } from './user.entity.ts';
import { UserResolver } from './user.resolver.ts';
import { userRoutes } from './user.routes.ts';

export const users: Feature = { entities: [User], resolvers: [UserResolver], routes: userRoutes };

export { User };
export { newUserInput, profileUpdateInput, typedEmail, typedPassword } from './user.inputs.ts';
export { findUserWithPassword, loadUser, userColumns, usersByName } from './user.queries.ts';
export { restUser, restUserList } from './user.routes.ts';
export { createUser, ensureUserExists, findUserByCredentials } from './user.service.ts';
