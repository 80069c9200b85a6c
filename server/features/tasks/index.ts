import type { Feature } from '../../platform/feature.ts';
import { Task } from './task.entity.ts';
import { taskListRoutes } from './task.list-routes.ts';
import { ProjectTasksResolver, TaskResolver } from './task.resolver.ts';
import { taskRoutes } from './task.routes.ts';

export const tasks: Feature = {
  entities: [Task],
  resolvers: [TaskResolver, ProjectTasksResolver],
  routes: [...taskListRoutes, ...taskRoutes],
};

export { addTask } from './task.changes.ts';
export { type Status, STATUSES, TaskStatus } from './task.enums.ts';
export { taskCreateInput } from './task.inputs.ts';
export { isListed } from './task.queries.ts';
